/** A row's frequencies: from its frequency columns, a low and a high column, its band's name, or a caption. */
import { memoised, memoisedForCells } from '../../memo.ts';
import type { NoteCode } from '../../rules/notes.ts';
import { type FrequencyRange, highestMhz, lowestMhz } from '../../rules/transmitter.ts';
import {
  bandNamedIn,
  type Frequencies,
  frequencyInBand,
  overlap,
  rangesOfBand,
  readFrequencies,
  Refusal,
  withoutChannel,
} from '../lexicon/index.ts';
import { claimsOf, FREQUENCY_ROLES, has } from '../reading/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import type { PartContext } from './context.ts';
import { type Column, type Measure, measuresOf, type RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';
import type { Products } from './products.ts';

const MISSING = new Refusal('missing', 'The frequency is blank. Give it in MHz, or name a band such as LTE B13.');
export const NO_FREQUENCY_COLUMN = new Refusal(
  'missing',
  'This looks like a transmitter, but its table gives no frequency. Add a frequency_mhz column, or list the tab under "ignore" in rf-exposure.json.',
);
const UNKNOWN_BAND = new Refusal(
  'unknown-band',
  'There is no frequency, and this does not name one known band. Give the frequency range in MHz.',
);
const HALF_RANGE = new Refusal(
  'missing',
  'The range has only one end. Give both; for a single frequency, the same value twice.',
);

/** Catalogs repeat their frequencies, each under a few labels. */
const MOST_LABELS = 64;

interface Found extends Frequencies {
  /** The band that the row names, where its frequency lies outside it. */
  readonly outside?: readonly FrequencyRange[] | undefined;
  /** Of several bands that the row names, those that its frequency is not in. */
  readonly further?: readonly FrequencyRange[] | undefined;
}

/** A band's name may stand wherever a frequency may. A bare number is always a frequency. */
function readCell(row: RowCells, column: Measure, technology: string): Frequencies | Refusal {
  const text = row.text(column);
  const unit = column.units.length === 1 ? column.units[0] : undefined;
  const channelIs = has(column, 'channel-first') ? 'first' : has(column, 'channel-last') ? 'last' : undefined;
  const read = readFrequencies(withoutChannel(text, channelIs), unit, row.conventionOf(column));
  const ranges =
    read instanceof Refusal && /^\p{L}/u.test(text)
      ? (rangesOfBand(text, technology) ?? frequencyInBand(text))
      : undefined;
  return ranges ? { ranges, notes: ['frequency-from-band'] } : read;
}

/** Each column's ranges, with a low and a high column as one. */
function readColumns(
  row: RowCells,
  columns: readonly Measure[],
  technology: string,
  notes: NoteCode[],
): (readonly FrequencyRange[])[] {
  const statements: (readonly FrequencyRange[])[] = [];
  const ends: FrequencyRange[] = [];
  for (const column of columns) {
    if (!row.text(column)) continue;
    const read = readCell(row, column, technology);
    if (read instanceof Refusal) row.refuse(column, read);
    else {
      notes.push(...read.notes);
      if (column.role === 'frequency') statements.push(read.ranges);
      else ends.push(...read.ranges);
    }
  }
  const blankEnd = columns.find((column) => column.role !== 'frequency' && !row.text(column));
  if (blankEnd?.role === 'low-frequency' && ends.length > 0) row.refuse(blankEnd, HALF_RANGE);
  return ends.length > 0 ? [[{ lowMhz: lowestMhz(ends), highMhz: highestMhz(ends) }], ...statements] : statements;
}

function fromCells(row: RowCells, columns: readonly Measure[], { band, technology }: Labels): Found | undefined {
  const notes: NoteCode[] = [];
  const problemsBefore = row.problems.length;
  const [first, ...others] = readColumns(row, columns, technology, notes);
  if (row.problems.length > problemsBefore) return undefined;

  const named = rangesOfBand(band, technology);
  if (!first) {
    // Where a table has no frequency column, its mode may be all that names the band.
    const ranges =
      named ??
      frequencyInBand(band) ??
      bandNamedIn(band) ??
      (columns.length + band.length === 0 ? rangesOfBand(technology, '') : undefined);
    return ranges && { ranges, notes: ['frequency-from-band'] };
  }
  const beyond = others
    .flat()
    .filter(({ lowMhz, highMhz }) => !first.some((range) => range.lowMhz <= lowMhz && highMhz <= range.highMhz));
  if (others.some((ranges) => !overlap(first, ranges))) notes.push('inconsistent-inputs');
  const outside = named && !overlap(first, named) ? named : undefined;
  const further = outside ? undefined : named?.filter((range) => !overlap(first, [range]));
  if (outside) notes.push('band-mismatch');
  return { ranges: [...first, ...beyond], notes, outside, further };
}

/** What stands in the row itself comes before its banner, and that before a caption or a note. */
function fromText(row: RowCells, { partName, table }: PartContext, { technology }: Labels): Found | undefined {
  const supplying = claimsOf(row.claims, 'frequency').filter(({ supplies }) => supplies);
  const [own, underBanner] = [
    supplying.filter(({ scope }) => scope.to === 'own-row'),
    supplying.filter(({ cell }) => cell === row.entry.banner?.cell),
  ];
  const banner = row.entry.banner?.text ?? '';
  const named = rangesOfBand(partName, '') ?? rangesOfBand(banner, '') ?? bandNamedIn(banner);
  const nearest = [own, underBanner].find(({ length }) => length > 0) ?? (named ? [] : supplying);
  const ranges =
    nearest.length > 0
      ? nearest.flatMap(({ meaning }) => meaning.ranges)
      : (named ?? bandNamedIn(technology) ?? rangesOfBand(table.radio ?? '', ''));
  const distinct = new Map(ranges?.map((range) => [`${range.lowMhz}-${range.highMhz}`, range]));
  return ranges && { ranges: [...distinct.values()], notes: ['input-from-text'] };
}

export function frequencyReader(
  context: PartContext,
  products?: Products,
): (row: RowCells, labels: Labels) => readonly FrequencyRange[] | undefined {
  const columns = measuresOf(context, FREQUENCY_ROLES);
  const band: Column | undefined = context.columns.find(({ role }) => role === 'band');
  const open = columns.find(({ confidence }) => confidence !== 'declared');
  const entriesByValue = memoised<string, { band: string; technology: string; found: Found }[]>(() => []);
  const entriesOf = memoisedForCells(entriesByValue);

  function cached(row: RowCells, labels: Labels): Found | undefined {
    let key = '';
    for (const column of columns) {
      const cell = row.conventionOf(column) === context.table.decimalMark ? row.raw(column) : `${row.raw(column)}\0`;
      key = column === columns[0] ? cell : `${key}\n${cell}`;
    }
    const entries = entriesOf(key);
    for (const entry of entries)
      if (entry.band === labels.band && entry.technology === labels.technology) return entry.found;
    const found = fromCells(row, columns, labels);
    if (!found) return undefined;
    if (entries.unshift({ band: labels.band, technology: labels.technology, found }) > MOST_LABELS) entries.pop();
    return found;
  }

  return (row, labels) => {
    const problemsBefore = row.problems.length;
    const found = cached(row, labels) ?? (columns.length === 0 ? fromText(row, context, labels) : undefined);
    if (!found) {
      if (row.problems.length > problemsBefore) return undefined;
      if (labels.band) row.refuse(band, UNKNOWN_BAND);
      else row.refuse(columns[0] ?? band, (columns[0] ?? band) ? MISSING : NO_FREQUENCY_COLUMN);
      return undefined;
    }
    for (const note of found.notes) row.notes.push(note);
    if (found.outside && open)
      row.doubt(COLUMN_DOUBTS.band(open.heading), row.placeOf(open), { ranges: found.outside });
    if (found.further?.length && band && open) {
      const ranges = found.further.filter(
        (range) => products && !products.survey().of(labels.product).transmitsIn(range),
      );
      if (ranges.length > 0) row.doubt(COLUMN_DOUBTS.furtherBands(band.heading), row.placeOf(band), { ranges });
    }
    return found.ranges;
  };
}
