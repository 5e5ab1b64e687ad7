/** Bytes to text. The outcome never depends on where the chunks happen to end. */
import { isAscii, isUtf8, windows1252Decoder } from '../../platform/text.ts';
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
    const textOf = await windows1252Decoder();
    return (chunk) => (chunk ? textOf(chunk) : '');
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

/** The encoding is chosen from so many bytes, counted from the first that is not ASCII. */
const SAMPLE_BYTES = 1 << 16;

/** The sample also has so many bytes before that one, for the start of its word. */
const LEAD_BYTES = 256;

/** Commas, spaces and line ends lie below this, and no byte of a longer character does. */
const LOWEST_TRAILING_BYTE = 0x30;

const asciiLength = (bytes: Buffer): number => (isAscii(bytes) ? bytes.length : bytes.findIndex((byte) => byte > 0x7f));

function withoutCutCharacter(sample: Buffer): Buffer {
  const end = sample.findLastIndex((byte) => byte < LOWEST_TRAILING_BYTE);
  return end > sample.length / 2 ? sample.subarray(0, end) : sample;
}

/** `lead` is the ASCII before `rest`, which is all that is left of the file or more than a sample. */
async function encodingOf(lead: Buffer, rest: Buffer): Promise<Encoding> {
  const bytes = Buffer.concat([lead, rest.subarray(0, SAMPLE_BYTES)]);
  const sample = rest.length > SAMPLE_BYTES ? withoutCutCharacter(bytes) : bytes;
  if (isUtf8(sample)) return { name: 'utf-8', guessed: false };

  const { guessEncoding } = await import('./guess-encoding.ts');
  const name = guessEncoding(sample);
  return { name, guessed: name !== 'utf-8' };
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

  async function* text(): AsyncGenerator<string> {
    let decoder = known ? await decoderFor(known) : undefined;
    let lead = Buffer.alloc(0);
    const held: Buffer[] = [];
    let heldBytes = 0;

    async function decodeHeld(): Promise<string> {
      const rest = Buffer.concat(held.splice(0));
      Object.assign(encoding, await encodingOf(lead, rest));
      decoder = await decoderFor(encoding.name);
      return decoder(rest);
    }

    for await (const chunk of chunks) {
      if (decoder) {
        yield decoder(chunk);
        continue;
      }

      // Until the first byte that is not ASCII, every encoding reads alike.
      const ascii = chunk.subarray(0, heldBytes > 0 ? 0 : asciiLength(chunk));
      if (ascii.length > 0) {
        lead = Buffer.concat([lead, ascii.subarray(-LEAD_BYTES)]).subarray(-LEAD_BYTES);
        yield ascii.toString('latin1');
      }
      if (ascii.length === chunk.length) continue;

      held.push(chunk.subarray(ascii.length));
      heldBytes += chunk.length - ascii.length;
      if (heldBytes > SAMPLE_BYTES) yield await decodeHeld();
    }
    if (held.length > 0) yield await decodeHeld();
    yield decoder?.() ?? '';
  }
  return { text: text(), encoding };
}
