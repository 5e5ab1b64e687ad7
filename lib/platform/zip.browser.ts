import { Inflate, inflateSync } from 'fflate';

/** Deflate shrinks by about a thousand to one at most, so a step unpacks to no more than some 16 MB. */
const STEP_BYTES = 1 << 14;

const CRC_POLYNOMIAL = 0xedb88320;

/** fflate has such a table, and does not export it. */
const CRC_OF_BYTE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array, soFar = 0): number {
  let crc = ~soFar;
  for (const byte of bytes) crc = (CRC_OF_BYTE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const inflate = (deflated: Buffer): Buffer => asBuffer(inflateSync(deflated));

export function* inflateInChunks(deflated: Buffer): Iterable<Buffer> {
  const chunks: Buffer[] = [];
  const inflater = new Inflate((chunk) => chunks.push(asBuffer(chunk)));
  for (let at = 0; at < deflated.length; at += STEP_BYTES) {
    inflater.push(deflated.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= deflated.length);
    yield* chunks.splice(0);
  }
}
