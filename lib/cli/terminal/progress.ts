import { grouped } from '../../report/wording.ts';

export interface ProgressLine {
  readonly update: (count: number) => void;
  readonly clear: () => void;
}

/** A short run is over before anything is drawn. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\u001b[K';

/** A count that redraws itself, on a terminal only. `noun` is plural. */
export function progressLine(
  stream: { readonly isTTY?: boolean; write(text: string): unknown },
  noun: string,
): ProgressLine {
  let dueMs = Date.now() + QUIET_MS;
  let drawn = false;
  return {
    update: (count): void => {
      if (!stream.isTTY || Date.now() < dueMs) return;
      dueMs = Date.now() + REDRAW_MS;
      drawn = true;
      stream.write(`${ERASE_LINE}${grouped(count)} ${noun}...`);
    },
    clear: (): void => {
      if (drawn) stream.write(ERASE_LINE);
      drawn = false;
    },
  };
}
