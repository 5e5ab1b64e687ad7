import { createHash } from 'node:crypto';
import { readBytes } from '../../lib/storage/json.ts';
import * as memory from '../../lib/storage/memory.ts';

export interface MemoryStore extends memory.MemoryStore {
  /** The current text under every key. */
  contents(): Record<string, string>;
}

/** A versioned bucket, in which each version is stored one second after the last. */
export function memoryStore(): MemoryStore {
  let seconds = 0;
  const store = memory.memoryStore({
    versioned: true,
    etagOf: (bytes) => createHash('md5').update(bytes).digest('hex'),
    now: () => new Date(Date.UTC(2026, 0, 1, 0, 0, seconds++)),
  });

  return {
    ...store,
    contents: () => Object.fromEntries([...store.files()].map(([key, bytes]) => [key, Buffer.from(bytes).toString()])),
    // In halves, so that even the smallest sheet is cut somewhere.
    async *read(object) {
      const bytes = await readBytes(store, object);
      const half = bytes.length >> 1;
      yield* [bytes.subarray(0, half), bytes.subarray(half)];
    },
  };
}
