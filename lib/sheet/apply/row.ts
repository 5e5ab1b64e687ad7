/** One row of cells to a transmitter, or to the problems that keep it from being one. */
import { holdsValue } from '../lexicon/index.ts';
import { addressOf, LEVEL_ROLES } from '../reading/index.ts';
import { type InputCell, NO_OWN_FIGURES, type OwnFigures, type SheetRow } from '../sheet-row.ts';
import { answersApplier, standingQuestion } from './answers.ts';
import type { PartContext } from './context.ts';
import { NONE, RowCells } from './cursor.ts';
import type { Entry } from './entries.ts';
import { familyReader, NAMED_RADIO } from './family.ts';
import { type DeviceAbove, labelsReader } from './labels.ts';
import { mergedCellsFiller } from './merged-cells.ts';
import { doubtBlanks, type MergedFigures } from './merged-figures.ts';
import { modulesTest } from './modules.ts';
import { ownFiguresOf } from './own-figures.ts';
import { checkShape } from './shape.ts';
import { transmitterReader } from './transmitter.ts';

/** A class, since every row has one and few are asked anything. With no context, its figures are not the sheet's own. */
class Origin {
  readonly #row: RowCells;
  readonly #context: PartContext | undefined;

  constructor(row: RowCells, context: PartContext | undefined) {
    this.#row = row;
    this.#context = context;
  }

  inputCells(): InputCell[] {
    return this.#row.inputCells();
  }

  ownFigures(): OwnFigures {
    return this.#context ? ownFiguresOf(this.#row, this.#context) : NO_OWN_FIGURES;
  }
}

/** `carried`: for each column that the results carry through, its index in this table, or -1. */
export function rowReader(
  context: PartContext,
  above: DeviceAbove,
  carried: readonly number[],
): (entry: Entry, merged?: MergedFigures) => SheetRow {
  const { columns, table } = context;
  const fillMerged = mergedCellsFiller(context);
  const readLabels = labelsReader(context, above);
  const families = familyReader(context);
  const mayBeModules = modulesTest(context);
  const readTransmitter = transmitterReader(context, families);
  const applyAnswers = answersApplier(context);
  const level = columns.find(({ role }) => LEVEL_ROLES.includes(role));
  const questionOn = standingQuestion(context);
  const pointsAtCell = table.layout === 'form' || table.layout === 'transposed' || table.parts.length > 1;

  return (source, merged) => {
    const filled = fillMerged(source);
    const record = filled?.entry ?? source;
    const row = new RowCells(record, context);
    if (filled?.continuesFrequency) row.notes.push('continued-from-above');
    if (record.mark) row.notes.push(record.mark === 'hidden' ? 'hidden-row' : 'struck-out-row');
    if (record.hasGiven || table.layout === 'given') row.notes.push('given-in-settings');
    checkShape(row, context);
    const misshapen = row.problems.length > 0;
    let labels = readLabels(row);
    const transmitter = misshapen ? undefined : readTransmitter(row, labels);
    if (transmitter && merged) doubtBlanks(row, merged, context, (other) => readTransmitter(other, labels));
    const answered = transmitter && applyAnswers?.(row, transmitter);
    if (answered) row.notes.push('given-in-settings');
    if (!labels.host && mayBeModules(row, labels)) labels = { ...labels, host: context.defaultProduct };
    const membership = transmitter ? families.membershipOf(row, labels, transmitter.ranges) : NAMED_RADIO;
    // A stray row has no headings, but its first words are most likely the name of its product.
    const strayName =
      table.layout === 'stray' ? record.cells.find((cell) => cell.trim() && !holdsValue(cell.trim())) : undefined;

    return {
      tab: table.tab,
      number: record.number,
      cell: pointsAtCell && level ? addressOf(record, level.index) : '',
      product: strayName?.trim() ?? labels.product,
      variant: labels.variant,
      host: labels.host,
      radio: labels.radio,
      sets: labels.sets,
      family: membership.family,
      apartAs: membership.apartAs,
      together: membership.together,
      carrierMhz: membership.carrierMhz,
      setsInDoubt: membership.setsInDoubt,
      technology: labels.technology,
      band: labels.band,
      identification: labels.identification,
      transmitter: answered ?? transmitter,
      doubts: row.doubts,
      written: questionOn(row),
      mismatches: row.mismatches,
      problems: row.problems,
      notes: row.notes.length > 1 ? [...new Set(row.notes)] : row.notes,
      carried: carried.length === 0 ? NONE : carried.map((index) => source.cells[index] ?? ''),
      origin: new Origin(row, answered ? undefined : context),
    };
  };
}
