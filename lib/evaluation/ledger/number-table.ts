const PAGE_BITS = 11;
const PAGE_ROWS = 1 << PAGE_BITS;

/** How many columns of each kind a row has. Each kind is numbered from 0. */
interface Widths {
  /** Whole numbers of 32 bits. */
  readonly wholes: number;
  readonly figures: number;
}

interface Page {
  readonly wholes: Int32Array;
  readonly figures: Float64Array;
}

/** A view of one row of a table. */
export class NumberRow {
  readonly #wholes: Int32Array;
  readonly #figures: Float64Array;
  readonly #firstWhole: number;
  readonly #firstFigure: number;

  constructor(page: Page, rowInPage: number, widths: Widths) {
    this.#wholes = page.wholes;
    this.#figures = page.figures;
    this.#firstWhole = rowInPage * widths.wholes;
    this.#firstFigure = rowInPage * widths.figures;
  }

  whole(column: number): number {
    return this.#wholes[this.#firstWhole + column] as number;
  }

  setWhole(column: number, value: number): void {
    this.#wholes[this.#firstWhole + column] = value;
  }

  setBits(column: number, bits: number): void {
    this.setWhole(column, this.whole(column) | bits);
  }

  figure(column: number): number {
    return this.#figures[this.#firstFigure + column] as number;
  }

  setFigure(column: number, value: number): void {
    this.#figures[this.#firstFigure + column] = value;
  }

  /** Keeps the larger figure, and says whether that is the new one. */
  raise(column: number, value: number): boolean {
    if (value <= this.figure(column)) return false;
    this.setFigure(column, value);
    return true;
  }
}

/** Rows of numbers outside the JavaScript heap. It grows a page at a time, so it is never copied. Ids start at 1. */
export class NumberTable {
  readonly #pages: Page[] = [];
  readonly #widths: Widths;
  #size = 0;

  constructor(widths: Widths) {
    this.#widths = widths;
  }

  get size(): number {
    return this.#size;
  }

  /** Adds a row of zeros, and returns its id. */
  add(): number {
    const id = ++this.#size;
    if (id >> PAGE_BITS === this.#pages.length) {
      const { wholes, figures } = this.#widths;
      this.#pages.push({ wholes: new Int32Array(wholes * PAGE_ROWS), figures: new Float64Array(figures * PAGE_ROWS) });
    }
    return id;
  }

  addCopyOf(originalId: number): number {
    const id = this.add();
    const [original, copy] = [this.row(originalId), this.row(id)];
    for (let column = 0; column < this.#widths.wholes; column++) copy.setWhole(column, original.whole(column));
    for (let column = 0; column < this.#widths.figures; column++) copy.setFigure(column, original.figure(column));
    return id;
  }

  row(id: number): NumberRow {
    return new NumberRow(this.#pages[id >> PAGE_BITS] as Page, id & (PAGE_ROWS - 1), this.#widths);
  }
}
