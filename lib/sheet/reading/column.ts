/** What a column is. Its heading is kept only to be shown: all that it means is in the other fields. */
import * as z from 'zod';
import { LEVEL_ROLES, ROLES } from './roles.ts';

/** What else is known of a column, beside its role. */
export const TRAITS = {
  'each-chain': 'It is for each of several chains.',
  'one-chain': 'It is for one chain, and others have columns of their own.',
  'all-chains': 'It is the total of all chains.',
  'with-tolerance': 'Its tolerance is included.',
  'may-be-radiated': 'It may be any kind of power: conducted, EIRP or ERP.',
  'may-be-averaged': 'The duty cycle may be in it already.',
  'may-be-low': 'It is a minimum or an average, and the table has nothing higher.',
  'borrowed-unit': 'It has no unit, and takes that of the power beside it.',
  'unit-beside': 'Each cell has its unit in the next column.',
  'past-cable': 'It is given at the antenna, so any cable may be behind it.',
  'meter-reading': "It is an instrument's raw reading.",
  'of-cable': "It is plainly a cable's.",
  'may-be-fraction': 'Its percentages may be fractions.',
  'may-be-range': 'A long one may be the range of the link.',
  'may-be-test-site': 'A long one may be that of the test site.',
  'may-be-other-length': 'It may be some other length than the separation.',
  'over-dipole': 'It is relative to a dipole.',
  'channel-first': 'Each cell has a channel before its frequency.',
  'channel-last': 'Each cell has a channel after its frequency.',
  'names-band': 'It gives a band, which may be merged over its channels.',
  alternatives: 'It comes from a list, whose lines for one key are alternatives.',
  'yes-or-no': 'It holds only yes and no.',
  'may-name-radio': 'A cell may name the kind of radio.',
  'numbers-radios': 'A cell may name one of several radios of a kind.',
  'names-rows': 'It tells the rows of a product apart.',
  'varying-names': 'It is not read, and has names that differ from row to row.',
  'may-be-modules': 'Where radios transmit together, its names may be of the modules of one product.',
  'may-be-parts': 'Its names may be of the parts of one product.',
  empty: 'It has no heading, and nothing in it.',
  'in-our-units': 'It is not read, though it has a unit of power, gain, decibels or length.',
  'may-be-measured': "It may be a lab's measured SAR or density, which counts only once it is declared.",
  'may-be-test-power': 'It may be the power at which a lab measured.',
  'over-ten-grams': 'Its SAR is averaged over 10 g.',
  'electric-field': "It is someone's field strength, in V/m.",
  'may-name-markets': 'Its cells name markets, which count only once it is declared.',
  'for-ised': "Its figures are for Canada's rules.",
  'either-population': "Its figures may be for either population's limits.",
} as const;
export type Trait = keyof typeof TRAITS;

/**
 * How far a meaning can be trusted. `declared`: one of our own column names, or the user's word, and never in doubt.
 * `loose`: the likeliest of several meanings.
 */
export const CONFIDENCES = ['declared', 'plain', 'loose'] as const;
export type Confidence = (typeof CONFIDENCES)[number];

export const ColumnSchema = z.object({
  index: z.int().nonnegative().describe("Its place among a record's cells. In a table of rows, 0 is column A."),
  cell: z.string().describe("Where its heading is. Empty for a value of the user's."),
  heading: z.string(),
  role: z.enum(ROLES),
  units: z.array(z.string()).describe("The symbols of its units. A cell's own unit wins."),
  confidence: z.enum(CONFIDENCES),
  traits: z.array(z.enum(Object.keys(TRAITS) as Trait[])),
  atCm: z.number().optional().describe('For a printed density, the distance that its heading gives.'),
  rule: z.string(),
});
export type ColumnReading = z.infer<typeof ColumnSchema>;

export const has = ({ traits }: Pick<ColumnReading, 'traits'>, ...any: readonly Trait[]): boolean =>
  traits.length > 0 && any.some((trait) => traits.includes(trait));

export const isDeclared = ({ confidence }: Pick<ColumnReading, 'confidence'>): boolean => confidence === 'declared';

/** The power's column is declared, so the sheet was written to the manual, or has been mapped to it. */
export const hasOurNames = (columns: readonly Pick<ColumnReading, 'role' | 'confidence'>[]): boolean =>
  columns.some((column) => LEVEL_ROLES.includes(column.role) && isDeclared(column));
