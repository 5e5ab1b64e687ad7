/** Catalogs repeat their values; one that does not must not fill the memory. */
const MOST_KEPT = 4096;

/** Remembers a pure function's results. It imports nothing, so any layer may use it. */
export function memoised<Key, Value>(compute: (key: Key) => Value, mostKept = MOST_KEPT): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const value = compute(key);
    if (results.size >= mostKept) results.clear();
    results.set(key, value);
    return value;
  };
}
