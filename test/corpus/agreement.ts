/** A printed figure allows its own rounding, or 1.1%. */
function printedSlack(printed: string): number {
  const [digits = '', exponent = '0'] = printed.toLowerCase().split('e');
  const places = digits.split('.')[1]?.length ?? 0;
  return Math.max(0.51 * 10 ** (Number(exponent) - places), 0.011 * Number(printed));
}

/** A string is exact, `has` and `lacks` are parts of one, and a plain number allows 0.2%, or 0.011 dB. */
export function agrees(column: string, wanted, found: string | undefined): boolean {
  if (found === undefined) return false;
  if (typeof wanted === 'string') return found === wanted;
  if (wanted.has !== undefined) return found.toLowerCase().includes(wanted.has.toLowerCase());
  if (wanted.lacks !== undefined) return !found.toLowerCase().includes(wanted.lacks.toLowerCase());
  if (found === '') return false;
  if (wanted.near !== undefined) return Math.abs(Number(found) - wanted.near) <= wanted.within;

  const plainSlack = /_db[mi]?$/.test(column) ? 0.011 : 0.002 * Math.abs(wanted);
  const slack = wanted.printed === undefined ? plainSlack : printedSlack(wanted.printed);
  const roundedUp = column.endsWith('min_distance_cm') ? 0.1 : 0;
  const difference = Number(found) - Number(wanted.printed ?? wanted);
  return difference >= -slack && difference <= slack + roundedUp;
}
