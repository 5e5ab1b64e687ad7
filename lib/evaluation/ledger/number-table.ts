const PAGE_BITS = 11;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** Rows of numbers outside the JavaScript heap. It grows a page at a time, so it is never copied. Rows start at 1. */
export class NumberTable {
  readonly #pages: (Float64Array | Int32Array)[] = [];
  readonly #width: number;
  readonly #Page: Float64ArrayConstructor | Int32ArrayConstructor;
  #rows = 0;

  constructor(Page: Float64ArrayConstructor | Int32ArrayConstructor, width: number) {
    this.#Page = Page;
    this.#width = width;
  }

  /** A new row of zeros. */
  add(): number {
    const row = ++this.#rows;
    if (row >> PAGE_BITS === this.#pages.length) this.#pages.push(new this.#Page(this.#width << PAGE_BITS));
    return row;
  }

  addCopyOf(original: number): number {
    const row = this.add();
    for (let column = 0; column < this.#width; column++) this.set(row, column, this.get(original, column));
    return row;
  }

  get(row: number, column: number): number {
    return this.#pages[row >> PAGE_BITS]?.[(row & PAGE_MASK) * this.#width + column] ?? 0;
  }

  set(row: number, column: number, value: number): void {
    const page = this.#pages[row >> PAGE_BITS];
    if (page) page[(row & PAGE_MASK) * this.#width + column] = value;
  }

  /** Keeps the larger value, and says whether that is the new one. */
  raise(row: number, column: number, value: number): boolean {
    const page = this.#pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.#width + column;
    if (!page || value <= (page[at] ?? 0)) return false;
    page[at] = value;
    return true;
  }
}
