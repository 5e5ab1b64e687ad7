/** A reading: what each tab, table, row, column and other cell of a file is taken for. It is plain data. */
import * as z from 'zod';
import { CONVENTIONS } from '../lexicon/index.ts';
import { ClaimSchema, RowRangeSchema } from './claim.ts';
import { ColumnSchema } from './column.ts';

export const READING_VERSION = 1;

const BannerSchema = z.object({
  row: z.int(),
  cell: z.string(),
  text: z.string(),
  names: z.enum(['radio', 'band', 'section']).describe('A section still holds under a further banner of another kind.'),
});
export type Banner = z.infer<typeof BannerSchema>;

const RecordSchema = z.object({
  row: z.int(),
  cells: z.array(z.string()).describe('The address of its cell in each column.'),
  texts: z
    .record(z.string(), z.string())
    .optional()
    .describe('By column, where only a part of the cell is read, or none.'),
});

const LookupSchema = z
  .object({
    tab: z.string(),
    headerRow: z.int(),
    rows: RowRangeSchema,
    key: z.int().describe('Its column of keys. 0 is column A.'),
    by: z.int().describe("The index of the table's column that has the same keys."),
    continues: z.boolean().describe('A blank key continues the one above, as the name of a product does.'),
    columns: z
      .array(z.object({ from: z.int(), index: z.int() }))
      .describe('Its columns, and their places in the table.'),
    rule: z.string(),
  })
  .describe('A list elsewhere in the file, from which each row takes the line with its key.');
export type Lookup = z.infer<typeof LookupSchema>;

const GivenSchema = z
  .object({ index: z.int(), text: z.string(), cell: z.string(), rows: RowRangeSchema.optional() })
  .describe('A value that the user gives for some rows, or for all.');
export type Given = z.infer<typeof GivenSchema>;

/** `stray` rows look like transmitters, but have no headings to be read by. `given` is one that the user spells out. */
export const LAYOUT_NAMES = ['rows', 'side-by-side', 'joined', 'form', 'transposed', 'stray', 'given'] as const;

const TableSchema = z.object({
  tab: z.string(),
  layout: z.enum(LAYOUT_NAMES),
  rules: z.array(z.string()),
  declared: z.boolean().optional().describe('The user has said where it is.'),
  textDigest: z
    .string()
    .optional()
    .describe("For a transmitter of the user's, the digest of the text that it was typed from."),
  firstRow: z.int(),
  headerRows: z.array(z.int()),
  strip: z.tuple([z.int(), z.int()]).optional().describe('Its first and last column, where others lie beside it.'),
  width: z.int().describe('How many cells a row may have.'),
  rows: z.array(RowRangeSchema).describe('Its transmitters, where each is a row of the grid.'),
  records: z.array(RecordSchema).optional().describe('Its transmitters, where they lie in some other way.'),
  banners: z.array(BannerSchema),
  lookups: z.array(LookupSchema),
  given: z.array(GivenSchema),
  parts: z
    .array(z.object({ name: z.string(), columns: z.array(ColumnSchema) }))
    .describe("Several where one radio's columns stand beside another's."),
  product: z
    .object({ name: z.string(), sure: z.boolean() })
    .optional()
    .describe('Of all its rows, where no column names it.'),
  radio: z.string().optional().describe('Its caption or tab, where that names a kind of radio.'),
  decimalMark: z.enum(CONVENTIONS).describe('What settles a number such as 2,412.'),
});
export type TableReading = z.infer<typeof TableSchema>;

const SetAsideSchema = z.object({
  tab: z.string(),
  row: z.int(),
  text: z.string(),
  as: z.enum(['note', 'banner', 'headings', 'list', 'nothing']).describe('A note and a list are searched.'),
  likeTransmitter: z
    .boolean()
    .optional()
    .describe("It stands in a table, and has several of a transmitter's cells filled."),
  rule: z.string(),
  declared: z.boolean().optional(),
});
export type SetAside = z.infer<typeof SetAsideSchema>;

const CellSchema = z.object({ tab: z.string(), cell: z.string(), text: z.string() });

export const ReadingSchema = z.object({
  version: z.literal(READING_VERSION),
  tabs: z.array(
    z.object({
      name: z.string(),
      ignored: z.boolean().optional().describe('The user has said that it has no bearing.'),
      tickedOnly: z.boolean().optional().describe('Of its tick boxes, only the ticked options count.'),
    }),
  ),
  tables: z.array(TableSchema),
  setAside: z.array(SetAsideSchema).describe('The rows that are no transmitters.'),
  claims: z.array(ClaimSchema),
  notUnderstood: z
    .array(CellSchema)
    .describe('Filled cells that nothing above covers. None has a figure with a unit of ours.'),
  leftOut: z
    .object({ claims: z.int(), setAside: z.int(), ranges: z.int() })
    .optional()
    .describe('Of a very long file, how many were applied and are not listed.'),
});
export type Reading = z.infer<typeof ReadingSchema>;

/** The reading of some further rows of a long file. They continue one table. */
export interface Instalment extends Pick<Reading, 'setAside' | 'claims'>, Pick<TableReading, 'rows' | 'banners'> {
  readonly table: number;
}

/** A table's columns, whichever of its parts they are in. */
export const columnsIn = ({ parts }: TableReading): TableReading['parts'][number]['columns'] =>
  [...new Map(parts.flatMap(({ columns }) => columns.map((column) => [column.index, column] as const))).values()].sort(
    (a, b) => a.index - b.index,
  );
