/**
 * Builds a CSV in a byte buffer. Writing is the largest cost of a big sheet, so plain text and numbers go straight
 * in as bytes; whatever needs quoting or guarding goes through csv-stringify. Tests hold both paths to the same bytes.
 */
import { stringify } from 'csv-stringify/sync';
import {
  decibels,
  figure,
  type Rounding,
  roundDecibels,
  roundWhole,
  SIGNIFICANT_DIGITS,
} from '../../evaluation/figures.ts';
import type { Cells } from './cells.ts';

const CHUNK_BYTES = 1 << 18;
const NUMBER_BYTES = 32;
const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const POINT = 0x2e;
const ZERO = 0x30;
/** The least whole number with all the significant digits. */
const LEAST_WHOLE = 10_000;
const NEEDS_CARE = /^[=+\-@\t\uff1d\uff0b\uff0d\uff20]|[",\r\n]/;

/** For 0 to 9999: its four digits as the bytes of one word. */
const FOUR_DIGITS = new Uint32Array(LEAST_WHOLE);
for (let number = 0; number < LEAST_WHOLE; number++) {
  let word = 0;
  for (let rest = number, place = 0; place < 4; place++, rest = (rest / 10) | 0)
    word = (word << 8) | (ZERO + (rest % 10));
  FOUR_DIGITS[number] = word;
}

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function digitCount(whole: number): number {
  let count = 1;
  for (let above = 10; above <= Math.abs(whole); above *= 10) count++;
  return count;
}

export class CsvWriter implements Cells {
  #bytes = Buffer.allocUnsafe(4096);
  #view = viewOf(this.#bytes);
  #length = 0;
  /** The last cell that went through csv-stringify: catalogs repeat theirs. */
  #quoted = { text: '', guard: false, cell: '' };

  /** Starts with a byte-order mark, without which Excel misreads UTF-8. */
  constructor(headings: readonly string[]) {
    this.#length = this.#bytes.write('\uFEFF');
    for (const heading of headings) this.text(heading);
    this.endLine();
  }

  /** Enough has been written to be worth a `take()`. */
  get full(): boolean {
    return this.#length >= CHUNK_BYTES;
  }

  /** What has been written since the last call. It is the writer's own buffer, so it lasts only until the next cell. */
  take(): Uint8Array {
    const chunk = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return chunk;
  }

  /** A user's text: one that a spreadsheet would run as a formula gets an apostrophe in front. */
  text(text: string): void {
    this.#cell(text, true);
  }

  plain(text: string): void {
    this.#cell(text, false);
  }

  code(code: string): void {
    const { length } = code;
    this.#reserve(length + 1);
    const bytes = this.#bytes;
    let at = this.#length;
    for (let index = 0; index < length; index++) bytes[at++] = code.charCodeAt(index);
    bytes[at] = COMMA;
    this.#length = at + 1;
  }

  codes(codes: readonly string[]): void {
    if (codes.length === 0) this.#blank();
    for (let at = 0; at < codes.length; at++) {
      if (at > 0) this.#bytes[this.#length - 1] = SEMICOLON;
      this.code(codes[at] ?? '');
    }
  }

  figure(value: number | undefined, rounding: Rounding): void {
    if (value === undefined) this.#blank();
    else if (value > 1e-12 && value < 1e9) {
      // Few figures have under two decimals, so the search starts there.
      let places = value < 1000 ? 2 : 0;
      let scale = value < 1000 ? 100 : 1;
      for (; value * scale < LEAST_WHOLE; scale *= 10) places++;
      const whole = roundWhole(value * scale, rounding) | 0;
      // It has the significant digits, unless it is large or has been rounded up to one more.
      if (whole < 10 * LEAST_WHOLE) this.#fiveDigits(whole, places);
      else this.#digits(whole, places);
      if (places > 0 && whole % 10 === 0) this.#dropTrailingZeros();
    } else this.code(figure(value, rounding));
  }

  decibels(value: number | undefined, rounding: Rounding): void {
    if (value !== undefined && Math.abs(value) < 1e6) this.#digits(roundDecibels(value * 100, rounding) | 0, 2);
    else this.code(decibels(value, rounding));
  }

  level(value: number | undefined): void {
    const thousandths = value === undefined ? 0 : roundDecibels(value * 1000, 'up') | 0;
    if (thousandths % 10 === 0) this.decibels(value, 'up');
    else this.#digits(thousandths, 3);
  }

  count(value: number): void {
    this.#digits(value, 0);
  }

  endLine(): void {
    this.#reserve(1);
    // Every cell ends in a comma; the last one's becomes the line end.
    this.#bytes[this.#length - 1] = 0x0d;
    this.#bytes[this.#length++] = 0x0a;
  }

  #blank(): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = COMMA;
  }

  #reserve(byteCount: number): void {
    if (this.#length + byteCount > this.#bytes.length) this.#grow(byteCount);
  }

  #grow(byteCount: number): void {
    const larger = Buffer.allocUnsafe(2 * (this.#length + byteCount));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
    this.#view = viewOf(larger);
  }

  /** `whole` with a decimal point `places` from its end. */
  #digits(whole: number, places: number): void {
    const count = digitCount(whole);
    this.#reserve(NUMBER_BYTES);
    const bytes = this.#bytes;
    if (whole < 0) bytes[this.#length++] = 0x2d;
    let rest = Math.abs(whole) | 0;
    const first = this.#length;
    let at = first + (places > 0 ? Math.max(count, places + 1) + 1 : count);
    this.#length = at + 1;
    bytes[at] = COMMA;
    for (let place = 0; at > first; place++) {
      if (place === places && places > 0) bytes[--at] = POINT;
      const next = (rest / 10) | 0;
      bytes[--at] = ZERO + rest - next * 10;
      rest = next;
    }
  }

  /** The same for a figure of just five digits, as nearly all are. It writes four bytes at a time, and may overshoot. */
  #fiveDigits(whole: number, places: number): void {
    this.#reserve(NUMBER_BYTES);
    const view = this.#view;
    const first = (whole / LEAST_WHOLE) | 0;
    const lastFour = FOUR_DIGITS[whole % LEAST_WHOLE] ?? 0;
    let at = this.#length;

    if (places >= SIGNIFICANT_DIGITS) {
      for (let offset = 0; offset < places; offset += 4) view.setUint32(at + offset, FOUR_DIGITS[0] ?? 0, true);
      view.setUint8(at + 1, POINT);
      view.setUint8(at + places - 3, ZERO + first);
      view.setUint32(at + places - 2, lastFour, true);
      at += 2 + places;
    } else {
      view.setUint8(at, ZERO + first);
      view.setUint32(at + 1, lastFour, true);
      at += SIGNIFICANT_DIGITS - places;
      view.setUint8(at, POINT);
      view.setUint32(at + 1, lastFour >>> (8 * (4 - places)), true);
      at += places > 0 ? 1 + places : 0;
    }
    view.setUint8(at, COMMA);
    this.#length = at + 1;
  }

  /** Of the figure just written, which has a decimal point. */
  #dropTrailingZeros(): void {
    const bytes = this.#bytes;
    let end = this.#length - 1;
    while (bytes[end - 1] === ZERO) end--;
    if (bytes[end - 1] === POINT) end--;
    bytes[end] = COMMA;
    this.#length = end + 1;
  }

  #cell(text: string, guard: boolean): void {
    const { length } = text;
    this.#reserve(length + 1);
    const bytes = this.#bytes;
    let at = this.#length;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      const isPlain = code > COMMA ? code <= 0x7e : code >= 0x20 && code !== COMMA && code !== 0x22;
      if (!isPlain || (index === 0 && guard && startsFormula(code))) {
        this.#unusualCell(text, guard);
        return;
      }
      bytes[at++] = code;
    }
    bytes[at] = COMMA;
    this.#length = at + 1;
  }

  #unusualCell(text: string, guard: boolean): void {
    let cell = text;
    if (NEEDS_CARE.test(text)) {
      if (this.#quoted.text !== text || this.#quoted.guard !== guard) {
        const options = { eof: false, escape_formulas: guard, quoted_match: /[\r\n]/ };
        this.#quoted = { text, guard, cell: stringify([[text]], options) };
      }
      cell = this.#quoted.cell;
    }
    this.#reserve(3 * cell.length + 1);
    this.#length += this.#bytes.write(cell, this.#length);
    this.#bytes[this.#length++] = COMMA;
  }
}

/** `=`, `+`, `-` or `@`. */
const startsFormula = (code: number): boolean => code === 0x3d || code === 0x2b || code === 0x2d || code === 0x40;
