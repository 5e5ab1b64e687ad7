export interface Axis {
  readonly decades: readonly number[];
  readonly lowest: number;
  readonly highest: number;
  /** A value's place in the drawing, to a tenth of a pixel. */
  readonly at: (value: number) => number;
}

/** The whole decades that hold all the values. */
export function logAxis(values: readonly number[], fromPx: number, toPx: number): Axis {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.ceil(Math.log10(Math.max(...values)));
  return {
    decades: Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`)),
    lowest: 10 ** low,
    highest: 10 ** high,
    at: (value) => Math.round(10 * (fromPx + ((Math.log10(value) - low) / (high - low)) * (toPx - fromPx))) / 10,
  };
}
