/** A `.txt` file may be a table, or a README that lies beside the sheets. */
import { readBytes } from '../storage/json.ts';
import type { ObjectInfo, Store } from '../storage/store.ts';
import type { Run } from './run.ts';

const LONGEST_PROSE_BYTES = 1 << 20;

/** A line of a table has a cell that starts with a figure; a line of a form, a label and then one. */
const HAS_VALUE_CELL =
  /(?:^|[,;\t|]| {2}) *"?[-+]?\d[\d.]* ?[a-z%]{0,4}"? *(?:[,;\t|]| {2}|$)|^[^:=]{1,40}[:=] *[-+]?[\d.]+ ?(?:db|[mg]hz|m?w)/im;

/** Only a file that could not be read as a sheet is looked at, and one with any cell of figures stays rejected. */
export async function isProse(source: Store, object: ObjectInfo, { summary }: Run): Promise<boolean> {
  if (summary.status !== 'rejected' || !/\.txt$/i.test(object.key) || object.sizeBytes > LONGEST_PROSE_BYTES)
    return false;
  // Without its zero bytes, UTF-16 is near enough to ASCII.
  const text = (await readBytes(source, object)).toString('latin1').replaceAll('\0', '');
  return /\w/.test(text) && !HAS_VALUE_CELL.test(text);
}
