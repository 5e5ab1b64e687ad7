/** A row's frequencies: from its frequency columns, a low and a high column, or its band's name. */
import type { NoteCode } from '../../rules/notes.ts';
import { type FrequencyRange, highestMhz, lowestMhz } from '../../rules/transmitter.ts';
import { frequencyInBand, rangesOfBand } from '../cells/band-names.ts';
import { type Frequencies, readFrequencies } from '../cells/frequency.ts';
import { type Convention, Refusal } from '../cells/numbers.ts';
import { type Column, FREQUENCY_ROLES } from '../columns/roles.ts';
import { type Measure, measuresOf, type RowCells } from './cursor.ts';

const MISSING = new Refusal('missing', 'The frequency is blank. Give it in MHz, or name a band such as LTE B13.');
const UNKNOWN_BAND = new Refusal(
  'unknown-band',
  'There is no frequency, and this does not name one known band. Give the frequency range in MHz.',
);
const HALF_RANGE = new Refusal(
  'missing',
  'The range has only one end. Give both; for a single frequency, the same value twice.',
);

/** Catalogs repeat their frequencies; one that does not must not fill the memory. */
const CACHE_SIZE = 4096;

const overlap = (a: readonly FrequencyRange[], b: readonly FrequencyRange[]): boolean =>
  a.some((one) => b.some((other) => one.lowMhz <= other.highMhz && other.lowMhz <= one.highMhz));

function readAll(
  row: RowCells,
  columns: readonly Measure[],
  band: Column | undefined,
  technology: string,
): Frequencies | undefined {
  const notes: NoteCode[] = [];
  const statements: (readonly FrequencyRange[])[] = [];
  const ends: FrequencyRange[] = [];
  const problemsBefore = row.problems.length;
  for (const column of columns) {
    if (!row.text(column)) continue;
    const read = readFrequencies(
      row.text(column),
      column.units.length === 1 ? column.units[0] : undefined,
      row.conventionOf(column),
    );
    if (read instanceof Refusal) row.refuse(column, read);
    else {
      notes.push(...read.notes);
      if (column.role === 'frequency') statements.push(read.ranges);
      else ends.push(...read.ranges);
    }
  }
  const endColumns = columns.filter(({ role }) => role !== 'frequency');
  const blankEnd = endColumns.find((column) => !row.text(column));
  if (blankEnd?.role === 'low-frequency' && ends.length > 0) row.refuse(blankEnd, HALF_RANGE);
  if (row.problems.length > problemsBefore) return undefined;
  if (ends.length > 0) statements.unshift([{ lowMhz: lowestMhz(ends), highMhz: highestMhz(ends) }]);

  const name = row.text(band);
  const named = rangesOfBand(name, technology);
  const [first, ...others] = statements;
  if (!first) {
    const ranges = named ?? frequencyInBand(name);
    if (!ranges) row.refuse(name ? band : (columns[0] ?? band), name ? UNKNOWN_BAND : MISSING);
    return ranges && { ranges, notes: ['frequency-from-band'] };
  }
  const beyond = others
    .flat()
    .filter(({ lowMhz, highMhz }) => !first.some((range) => range.lowMhz <= lowMhz && highMhz <= range.highMhz));
  if (others.some((ranges) => !overlap(first, ranges))) notes.push('inconsistent-inputs');
  if (named && !overlap(first, named)) notes.push('band-mismatch');
  return { ranges: [...first, ...beyond], notes };
}

export function frequencyReader(
  columns: readonly Column[],
  convention: Convention,
): (row: RowCells, technology: string) => readonly FrequencyRange[] | undefined {
  const measures = measuresOf(columns, FREQUENCY_ROLES, convention);
  const band = columns.find(({ role }) => role === 'band');
  const cache = new Map<string, { band: string; technology: string; frequencies: Frequencies }[]>();

  return (row, technology) => {
    let key: string | undefined;
    for (const column of measures) {
      const cell = row.conventionOf(column) === convention ? row.raw(column) : `${row.raw(column)}\0`;
      key =
        key === undefined
          ? cell
          : `${key}
${cell}`;
    }
    key ??= '';
    const name = row.raw(band);
    const entries = cache.get(key) ?? [];
    let frequencies = entries.find((entry) => entry.band === name && entry.technology === technology)?.frequencies;
    if (!frequencies) {
      frequencies = readAll(row, measures, band, technology);
      if (!frequencies) return undefined;
      if (cache.size >= CACHE_SIZE) cache.clear();
      cache.set(key, [{ band: name, technology, frequencies }, ...entries.slice(0, 63)]);
    }
    for (const note of frequencies.notes) row.notes.push(note);
    return frequencies.ranges;
  };
}
