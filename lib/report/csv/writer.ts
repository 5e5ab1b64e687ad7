/**
 * Builds a CSV in a byte buffer. Writing is the largest cost of a big sheet, so plain text and numbers go straight
 * in as bytes; whatever needs quoting or guarding goes through csv-stringify. Tests hold both paths to the same bytes.
 */
import { stringify } from 'csv-stringify/sync';
import { decibels, figure, type Rounding, roundDecibels } from '../../evaluation/figures.ts';
import type { Cells } from './cells.ts';
import { isUsualFigure, isUsualLevel, NUMBER_BYTES, putCount, putFigure, putHundredths } from './digits.ts';

const CHUNK_BYTES = 1 << 18;
const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const NEEDS_CARE = /^[=+\-@\t\uff1d\uff0b\uff0d\uff20]|[",\r\n]/;

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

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
    this.#endCell(at);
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
    else if (isUsualFigure(value)) this.#endCell(putFigure(this.#room(), this.#length, value, rounding));
    else this.code(figure(value, rounding));
  }

  decibels(value: number | undefined, rounding: Rounding): void {
    if (value === undefined) this.#blank();
    else if (isUsualLevel(value)) {
      this.#endCell(putHundredths(this.#room(), this.#length, roundDecibels(value * 100, rounding) | 0));
    } else this.code(decibels(value, rounding));
  }

  level(value: number | undefined): void {
    const thousandths = value === undefined ? 0 : roundDecibels(value * 1000, 'up') | 0;
    if (thousandths % 10 === 0) this.decibels(value, 'up');
    else this.code((thousandths / 1000).toFixed(3));
  }

  count(value: number): void {
    this.#endCell(putCount(this.#room(), this.#length, value));
  }

  endLine(): void {
    this.#reserve(1);
    // Every cell ends in a comma; the last one's becomes the line end.
    this.#bytes[this.#length - 1] = 0x0d;
    this.#bytes[this.#length++] = 0x0a;
  }

  #blank(): void {
    this.#reserve(1);
    this.#endCell(this.#length);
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

  /** The buffer, with room in it for a number. */
  #room(): DataView {
    this.#reserve(NUMBER_BYTES);
    return this.#view;
  }

  #endCell(end: number): void {
    this.#bytes[end] = COMMA;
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
    this.#endCell(at);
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
    this.#endCell(this.#length + this.#bytes.write(cell, this.#length));
  }
}

/** `=`, `+`, `-` or `@`. */
const startsFormula = (code: number): boolean => code === 0x3d || code === 0x2b || code === 0x2d || code === 0x40;
