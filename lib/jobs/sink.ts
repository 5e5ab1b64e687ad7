import { PassThrough } from 'node:stream';
import type { Body } from '../storage/store.ts';

/** A file that is pushed to, for when one pass over a sheet feeds several. */
export interface Sink {
  /** Waits while storage is behind, and throws storage's own error if it has failed. */
  push(chunk: Uint8Array): Promise<void>;
  end(lastChunk: Uint8Array): Promise<void>;
  /** Leaves nothing behind. Harmless after `end`. */
  abort(): Promise<void>;
}

function streamingSink(write: (body: Body) => Promise<unknown>): Sink {
  const stream = new PassThrough();
  // Errors reach the caller through `written`.
  stream.on('error', () => undefined);
  const written = write(stream);
  let stopped = false;
  let wake = (): void => undefined;
  const stop = (): void => {
    stopped = true;
    wake();
  };
  const settled = written.then(stop, stop);
  stream.on('drain', () => {
    wake();
  });

  return {
    async push(chunk) {
      if (!stopped && !stream.write(chunk)) await new Promise<void>((resolve) => (wake = resolve));
      // A write can also stop early without failing, when its condition does not hold.
      if (stopped) await written;
    },
    async end(lastChunk) {
      stream.end(lastChunk);
      await written;
    },
    async abort() {
      stream.destroy(new Error('The file was abandoned.'));
      await settled;
    },
  };
}

/** A file that ends before its first chunk is full, as most do, is written in one piece and needs no stream. */
export function openSink(write: (body: Body) => Promise<unknown>): Sink {
  let streaming: Sink | undefined;
  return {
    push: (chunk) => (streaming ??= streamingSink(write)).push(chunk),
    async end(lastChunk) {
      await (streaming ? streaming.end(lastChunk) : write(lastChunk));
    },
    async abort() {
      await streaming?.abort();
    },
  };
}
