/** The embedded font, and what to print for a character that it lacks. */
import { fontFiles } from '../../platform/pdf.ts';

/** Where a TrueType font's full Unicode character map (`cmap`, format 12) starts. */
function characterMapOffset(font: Buffer): number {
  const cmap = font.readUInt32BE(font.indexOf('cmap') + 8);
  for (let index = 0; index < font.readUInt16BE(cmap + 2); index++) {
    const offset = cmap + font.readUInt32BE(cmap + 8 + 8 * index);
    if (font.readUInt16BE(offset) === 12) return offset;
  }
  throw new Error('The PDF font has no Unicode character map.');
}

function codePointsIn(font: Buffer): Set<number> {
  const map = characterMapOffset(font);
  const codePoints = new Set<number>();
  for (let index = 0; index < font.readUInt32BE(map + 12); index++) {
    const group = map + 16 + 12 * index;
    for (let code = font.readUInt32BE(group); code <= font.readUInt32BE(group + 4); code++) codePoints.add(code);
  }
  return codePoints;
}

const COVERAGE = fontFiles().map(codePointsIn);

/** A character that would print as an empty box, or not at all, is spelt out: `[U+4E2D]`. */
export const printable = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\t\r\n]+/g, ' ')
    .replace(/[^ -~]/gu, (character) => {
      const code = character.codePointAt(0) ?? 0;
      const visible = COVERAGE.every((font) => font.has(code)) && !/\p{C}/u.test(character);
      return visible ? character : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
    });
