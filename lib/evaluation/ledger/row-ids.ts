import type { SheetRow } from '../../sheet/sheet-row.ts';

/** One number for each row of a file. Row numbers start again on each tab; an offset for each makes them ids. */
export class RowIds {
  readonly #tabs: { readonly name: string; readonly offset: number }[] = [];
  #highest = 0;

  /** Takes rows tab by tab. */
  idOf(row: SheetRow): number {
    let tab = this.#tabs.at(-1);
    if (tab?.name !== row.tab) this.#tabs.push((tab = { name: row.tab, offset: this.#highest }));
    const id = tab.offset + row.number;
    this.#highest = Math.max(this.#highest, id);
    return id;
  }

  /** `7`, or `Tab!7` where several tabs have rows. */
  labelOf(id: number): string {
    const tab = this.#tabs.length > 1 ? this.#tabs.findLast(({ offset }) => offset < id) : undefined;
    return tab ? `${tab.name}!${id - tab.offset}` : String(id);
  }
}
