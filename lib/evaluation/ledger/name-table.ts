/** A copy that stands alone. V8 keeps a long substring as a view, which would hold a whole chunk of the file. */
export const detached = (text: string): string => (text.length < 13 ? text : Buffer.from(text).toString());

/** Numbers the distinct names it is given. The empty name is 0. */
export class NameTable {
  readonly #ids = new Map([['', 0]]);
  readonly #names = [''];

  idOf(name: string): number {
    let id = this.#ids.get(name);
    if (id === undefined) {
      const kept = detached(name);
      id = this.#names.push(kept) - 1;
      this.#ids.set(kept, id);
    }
    return id;
  }

  nameOf(id: number): string {
    return this.#names[id] ?? '';
  }
}
