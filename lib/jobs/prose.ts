/** A `.txt` file may be a table, or a README that lies beside the sheets. */
import { readBytes } from '../storage/json.ts';
import type { ObjectInfo, Store } from '../storage/store.ts';
import type { Pipeline, Run } from './run.ts';
import { sheetFolder } from './run-folder.ts';

const LONGEST_PROSE_BYTES = 1 << 20;

/** Whole names, since `license-free.txt` may well list radios. */
const NAME_OF_PROSE =
  /(?:^|\/)[\d_ -]*(?:read[ _-]?me[^/]*|licen[cs]e|copying|notice|authors|(?:release[ _-]?)?notes?|change(?:s|log)|history|instructions|about|todo)\.txt$/i;

const FIGURE = /^"?[-+]?\d+(?:\.\d+)?(?:-[\d.]+)? ?(?:%|db[a-z]{0,2}|[kmg]?hz|m?w|[cm]?m)?"?$/i;
const CELL_SEPARATOR = /[,;\t|]| {2}/;
/** A line of a form: `Power: 20 dBm`. */
const LABELLED_QUANTITY = /^[^:=]{1,40}[:=] *[-+]?[\d.]+ ?(?:db|[mg]hz|m?w)/i;
/** A sentence has a space after its commas, and no tabs. */
const HEADINGS = /\t|\D[,;|]\S/;

const hasFigure = (line: string): boolean =>
  LABELLED_QUANTITY.test(line) || line.split(CELL_SEPARATOR).some((cell) => FIGURE.test(cell.trim()));

/** A row whose cells are parted by single spaces: `Hub 2450 45`. */
function isMostlyFigures(line: string): boolean {
  const words = line.split(/\s+/);
  const figures = words.filter((word) => FIGURE.test(word)).length;
  return figures >= 2 && figures > words.length / 2;
}

/** One figure proves nothing: it may be a date, a version or a telephone number. An empty file is a failed export. */
function readsAsProse(text: string): boolean {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line));
  const [first] = lines;
  if (first === undefined || HEADINGS.test(first)) return false;
  return !lines.some(isMostlyFigures) && lines.filter(hasFigure).length < 2;
}

/** The runs are asked, and not `latest.json`, which knows only the newest. A rejected run has no products. */
async function wasEverEvaluated(results: Store, sheet: string): Promise<boolean> {
  const folder = sheetFolder(sheet);
  for await (const { key } of results.list(folder)) {
    if (/^[^/]+\/products\.csv$/.test(key.slice(folder.length))) return true;
  }
  return false;
}

/** Only a file that could not be read as a sheet is looked at. One that has had a verdict stays a sheet. */
export async function isProse({ source, results }: Pipeline, object: ObjectInfo, { summary }: Run): Promise<boolean> {
  if (summary.status !== 'rejected' || !/\.txt$/i.test(object.key)) return false;
  if (await wasEverEvaluated(results, object.key)) return false;
  if (NAME_OF_PROSE.test(object.key)) return true;
  if (object.sizeBytes > LONGEST_PROSE_BYTES) return false;
  // Without its zero bytes, UTF-16 is near enough to ASCII.
  return readsAsProse((await readBytes(source, object)).toString('latin1').replaceAll('\0', ''));
}
