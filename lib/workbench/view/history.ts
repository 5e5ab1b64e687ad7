/** The work in hand, with all that led to it, so that everything can be undone. */
import type { StoredWork } from '../../portal/protocol.ts';
import type { Work } from '../protocol.ts';
import type { Typed } from './calculator.tsx';

export interface Step extends Work {
  /** Where the sheet is the calculator's one row. */
  readonly typed?: Typed | undefined;
  /** Where the sheet is the portal's: its ETag, and its own settings as they were opened. */
  readonly stored?: Pick<StoredWork, 'etag' | 'own'>;
}

export interface History {
  readonly past: readonly Step[];
  readonly now: Step | undefined;
  readonly future: readonly Step[];
  /** What was last typed into. Typing on there is the same step. */
  readonly field?: string | undefined;
}

export type Action =
  | { readonly type: 'open'; readonly step: Step | undefined }
  | { readonly type: 'change'; readonly change: (now: Step) => Partial<Step>; readonly field?: string | undefined }
  | { readonly type: 'undo' | 'redo' };

export const NO_HISTORY: History = { past: [], now: undefined, future: [] };

export function nextHistory(history: History, action: Action): History {
  const { past, now, future } = history;
  const kept = now ? [now] : [];
  switch (action.type) {
    case 'open':
      return { past: [...past, ...kept], now: action.step, future: [] };
    case 'change': {
      const isSameStep = action.field !== undefined && action.field === history.field;
      return now
        ? {
            past: isSameStep ? past : [...past, now],
            now: { ...now, ...action.change(now) },
            future: [],
            field: action.field,
          }
        : history;
    }
    case 'undo':
      return past.length > 0 ? { past: past.slice(0, -1), now: past.at(-1), future: [...kept, ...future] } : history;
    case 'redo':
      return future.length > 0 ? { past: [...past, ...kept], now: future[0], future: future.slice(1) } : history;
  }
}

export type Change = (change: (now: Step) => Partial<Step>, field?: string) => void;
