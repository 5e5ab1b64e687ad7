/** Joined into one string, this many texts share a single header. */
const TEXTS_IN_A_PAGE = 4096;

interface Page {
  readonly text: string;
  readonly ends: Uint32Array;
}

/** Millions of short texts, in a fraction of the memory that as many strings would take. */
export class TextStore {
  readonly #pages: Page[] = [];
  #open: string[] = [];

  /** These two are as an array's. */
  push(text: string): number {
    if (this.#open.push(text) === TEXTS_IN_A_PAGE) this.#closePage();
    return this.#pages.length * TEXTS_IN_A_PAGE + this.#open.length;
  }

  at(index: number): string {
    const page = this.#pages[Math.floor(index / TEXTS_IN_A_PAGE)];
    const at = index % TEXTS_IN_A_PAGE;
    return page ? page.text.slice(page.ends[at - 1] ?? 0, page.ends[at]) : (this.#open[at] ?? '');
  }

  #closePage(): void {
    let end = 0;
    this.#pages.push({
      text: this.#open.join(''),
      ends: Uint32Array.from(this.#open, ({ length }) => (end += length)),
    });
    this.#open = [];
  }
}
