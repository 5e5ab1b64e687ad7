/** Catalogs repeat their values; one that does not must not fill the memory. */
const MOST_KEPT = 4096;

/** A copy that stands alone. V8 keeps a long substring as a view, which would hold a whole chunk of the file. */
export const detached = (text: string): string => (text.length < 13 ? text : Buffer.from(text).toString());

/** Remembers a pure function's results. It imports nothing, so any layer may use it. */
export function memoised<Key, Value>(compute: (key: Key) => Value, mostKept = MOST_KEPT): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const kept = typeof key === 'string' ? (detached(key) as Key) : key;
    const value = compute(kept);
    if (results.size >= mostKept) results.clear();
    results.set(kept, value);
    return value;
  };
}

/** The same by an object's identity, for as long as the object lives. */
export function memoisedByIdentity<Key extends object, Value extends object | string>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let value = results.get(key);
    if (value === undefined) results.set(key, (value = compute(key)));
    return value;
  };
}

const SLOTS = 1024;

/**
 * The same for the cells of one column, which are new strings every time. It looks at a few characters where a map
 * would hash them all, and a text that takes another's slot only costs that one's being worked out again.
 */
export function memoisedForCells<Value>(compute: (text: string) => Value): (text: string) => Value {
  const texts = new Array<string | undefined>(SLOTS).fill(undefined);
  const values = new Array<Value | undefined>(SLOTS).fill(undefined);
  return (text) => {
    const { length } = text;
    const mixed =
      length &&
      length * 101 + text.charCodeAt(0) * 59 + text.charCodeAt(length >> 1) * 23 + text.charCodeAt(length - 1);
    const slot = mixed & (SLOTS - 1);
    if (texts[slot] !== text) {
      values[slot] = compute(text);
      texts[slot] = text;
    }
    return values[slot] as Value;
  };
}
