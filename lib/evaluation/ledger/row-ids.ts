import type { SheetRow } from '../../sheet/index.ts';

/** One number for each row of a file. Row numbers start again on each tab; an offset for each makes them ids. */
export class RowIds {
  readonly #tabs: { readonly name: string; readonly offset: number }[] = [];
  #tab: { readonly name: string; readonly offset: number } | undefined;
  #highest = 0;

  /** Takes rows tab by tab. */
  idOf(row: SheetRow): number {
    if (this.#tab?.name !== row.tab) this.#tabs.push((this.#tab = { name: row.tab, offset: this.#highest }));
    // No id is 0, which stands for no row. A transmitter that the user adds is in row 0.
    const id = this.#tab.offset + row.number + 1;
    this.#highest = Math.max(this.#highest, id);
    return id;
  }

  tabAndNumber(id: number): { tab: string; number: number } {
    const { name = '', offset = 0 } = this.#tabs.findLast((tab) => tab.offset < id) ?? {};
    return { tab: name, number: id - offset - 1 };
  }

  /** `7`, or `Tab!7` where several tabs have rows. */
  labelOf(id: number): string {
    // `String` would put each text among V8's long-lived objects, where millions of them lie about as garbage.
    if (this.#tabs.length < 2) return (id - 1).toFixed();
    const { tab, number } = this.tabAndNumber(id);
    return `${tab}!${number}`;
  }
}
