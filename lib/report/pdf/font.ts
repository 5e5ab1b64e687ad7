/** The embedded font, and what to print for a character that it lacks. */
import { FONTS } from '../../platform/pdf.ts';

/** A character that would print as an empty box, or not at all, is spelt out: `[U+4E2D]`. */
export const printable = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\t\r\n]+/g, ' ')
    .replace(/[^ -~]/gu, (character) => {
      const code = character.codePointAt(0) ?? 0;
      const visible = FONTS.every((font) => font.hasGlyphForCodePoint(code)) && !/\p{C}/u.test(character);
      return visible ? character : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
    });
