/**
 * `items.map`, for code that runs for every row or product. V8's own returns another kind of array once it has been
 * compiled, and whatever takes the result must then be compiled again.
 */
export function mapped<Item, Value>(items: readonly Item[], valueOf: (item: Item, at: number) => Value): Value[] {
  const values = new Array<Value>(items.length);
  for (let at = 0; at < items.length; at++) values[at] = valueOf(items[at] as Item, at);
  return values;
}
