import type { Body } from '../storage/store.ts';

/** A file that is pushed to, for when one pass over a sheet feeds several. */
export interface Sink {
  /** Waits until storage is done with the chunk, and throws storage's own error if it has failed. */
  push(chunk: Uint8Array): Promise<void>;
  end(lastChunk: Uint8Array): Promise<void>;
  /** Leaves nothing behind. Harmless after `end`. */
  abort(): Promise<void>;
}

/** What storage gets next: a chunk, with the way to say that it is done with it, or the end of the file. */
type Offer = { readonly chunk: Uint8Array; readonly done: () => void } | 'end' | 'abandoned';

function streamingSink(write: (body: Body) => Promise<unknown>): Sink {
  let offer: (next: Offer) => void;
  const nextOffer = (): Promise<Offer> => new Promise((resolve) => (offer = resolve));
  let offered = nextOffer();

  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let next = await offered; next !== 'end'; next = await offered) {
      if (next === 'abandoned') throw new Error('The file was abandoned.');
      offered = nextOffer();
      yield next.chunk;
      next.done();
    }
  }
  // A write can also stop early without failing, when its condition does not hold.
  const written = write(chunks());
  const settled = written.catch(() => undefined);

  async function push(chunk: Uint8Array): Promise<void> {
    await Promise.race([
      written,
      new Promise<void>((done) => {
        offer({ chunk, done });
      }),
    ]);
  }
  return {
    push,
    async end(lastChunk) {
      await push(lastChunk);
      offer('end');
      await written;
    },
    async abort() {
      offer('abandoned');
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
