import { createInflateRaw, inflateRawSync } from 'node:zlib';

export { crc32 } from 'node:zlib';

export const inflate = (deflated: Buffer): Buffer => inflateRawSync(deflated);

/** Piece by piece, so that the caller can stop before a small archive has filled the memory. */
export const inflateInChunks = (deflated: Buffer): AsyncIterable<Buffer> | Iterable<Buffer> =>
  createInflateRaw({ chunkSize: 1 << 20 }).end(deflated);
