export { isAscii, isUtf8 } from 'node:buffer';

/** Node 20's own decoder can turn this code page's dashes into control characters. */
export async function windows1252Decoder(): Promise<(bytes: Buffer) => string> {
  const { default: iconv } = await import('iconv-lite');
  return (bytes) => iconv.decode(bytes, 'windows-1252');
}
