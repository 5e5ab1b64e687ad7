import type { Store } from '../../lib/storage/store.ts';

/**
 * `refused`: the call does nothing. `broken`: a download stops halfway, as it does when cut short or when a stall times
 * out, and a write takes effect but its answer is lost.
 */
export const FAULTS = ['refused', 'broken'] as const;

/** Fails one call, counted across all the stores that it wraps. */
export function faultAt(
  call: number,
  kind: (typeof FAULTS)[number],
): { error: Error; wrap: (store: Store) => Store; struck: () => boolean } {
  const error = new Error('Storage fault');
  let calls = 0;
  async function guard<T>(action: () => Promise<T>): Promise<T> {
    if (calls++ !== call) return action();
    if (kind === 'broken') await action();
    throw error;
  }
  const wrap = (store: Store): Store => ({
    ...store,
    stat: (...args) => guard(() => store.stat(...args)),
    write: (...args) => guard(() => store.write(...args)),
    async *read(object) {
      const fails = calls++ === call;
      for await (const chunk of store.read(object)) {
        if (!fails || kind === 'broken') yield chunk;
        if (fails) throw error;
      }
    },
  });
  return { error, wrap, struck: () => calls > call };
}
