export interface Axis {
  readonly ticks: readonly number[];
  readonly lowest: number;
  readonly highest: number;
  /** A value's place in the drawing, to a tenth of a pixel. */
  readonly at: (value: number) => number;
}

/** From its first tick to its last. */
export function tickedAxis(ticks: readonly number[], fromPx: number, toPx: number): Axis {
  const [lowest, highest] = [Math.min(...ticks), Math.max(...ticks)];
  const [low, high] = [Math.log10(lowest), Math.log10(highest)];
  return {
    ticks,
    lowest,
    highest,
    at: (value) => Math.round(10 * (fromPx + ((Math.log10(value) - low) / (high - low)) * (toPx - fromPx))) / 10,
  };
}

/** The whole decades that hold all the values. */
export function logAxis(values: readonly number[], fromPx: number, toPx: number): Axis {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.ceil(Math.log10(Math.max(...values)));
  return tickedAxis(
    Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`)),
    fromPx,
    toPx,
  );
}
