/** Bytes to text. The outcome never depends on where the chunks happen to end. */
import { isAscii, isUtf8 } from 'node:buffer';
import { SheetRejectedError } from '../rejection.ts';
import { encodingName } from './encoding-names.ts';

export interface Encoding {
  name: string;
  guessed: boolean;
}

/** By byte-order mark, or by the zero bytes that ASCII has in UTF-16. */
export function utf16Of(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const sample = start.subarray(0, 512);
  const [even = 0, odd = 0] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** With no chunk, the end of the file. */
async function decoderFor(name: string): Promise<(chunk?: Buffer) => string> {
  if (name === 'windows-1252') {
    // Node 20's own decoder can turn this code page's dashes into control characters.
    const { default: iconv } = await import('iconv-lite');
    return (chunk) => (chunk ? iconv.decode(chunk, name) : '');
  }
  const decoder = new TextDecoder(name, { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new SheetRejectedError(
        'bad-encoding',
        `Part of the file is not valid ${name}. Save it as UTF-8, or set encoding in rf-exposure.json.`,
      );
    }
  };
}

/** `start` is the file's first bytes. `encoding` is final once the text has been read. */
export function decode(
  chunks: AsyncIterable<Buffer>,
  start: Buffer,
  label: string | undefined,
): { text: AsyncGenerator<string>; encoding: Encoding } {
  const utf16 = utf16Of(start);
  const asked = label === undefined ? undefined : encodingName(label);
  const known = (asked?.startsWith('utf-16') ? utf16 : undefined) ?? asked ?? utf16;
  const encoding = { name: known ?? 'utf-8', guessed: false };

  /** The first sequence that is not ASCII decides. */
  function choose(bytes: Buffer, at: number): ReturnType<typeof decoderFor> {
    if (![2, 3, 4].some((length) => isUtf8(bytes.subarray(at, at + length))))
      Object.assign(encoding, { name: 'windows-1252', guessed: true });
    return decoderFor(encoding.name);
  }

  async function* text(): AsyncGenerator<string> {
    let decoder = known ? await decoderFor(known) : undefined;
    let held: Buffer | undefined;
    for await (const chunk of chunks) {
      const bytes = held ? Buffer.concat([held, chunk]) : chunk;
      held = undefined;
      if (decoder) yield decoder(bytes);
      else if (isAscii(bytes)) yield bytes.toString('latin1');
      else {
        const at = bytes.findIndex((byte) => byte > 0x7f);
        if (at + 4 > bytes.length) held = bytes;
        else yield (decoder = await choose(bytes, at))(bytes);
      }
    }
    if (held)
      yield (decoder = await choose(
        held,
        held.findIndex((byte) => byte > 0x7f),
      ))(held);
    yield decoder?.() ?? '';
  }
  return { text: text(), encoding };
}
