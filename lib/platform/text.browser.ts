import type * as OnNode from './text.ts';

export function isAscii(bytes: Uint8Array): boolean {
  for (const byte of bytes) if (byte > 0x7f) return false;
  return true;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The code page has no character for these bytes. A browser passes them on, where iconv-lite marks them as lost. */
const UNASSIGNED = /[\x81\x8d\x8f\x90\x9d]/g;

export const windows1252Decoder: typeof OnNode.windows1252Decoder = () => {
  const decoder = new TextDecoder('windows-1252');
  return Promise.resolve((bytes) => decoder.decode(bytes).replace(UNASSIGNED, '\ufffd'));
};
