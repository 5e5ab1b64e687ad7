import { detached } from '../../memo.ts';

/** FNV-1a, with its high bits folded into the low ones, which choose the slot. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

interface Texts {
  push(text: string): number;
  at(index: number): string | undefined;
}

/**
 * Numbers the distinct names it is given, from 1. The empty name is 0. It is an open hash table, since a `Map` of a
 * million names takes several times the time and the memory.
 */
export class NameTable {
  readonly #names: Texts;
  /** Pairs of an id and its name's hash. At most half are taken. */
  #slots = new Int32Array(128);

  /** `names` is empty. An array is quickest, and something else may be smaller. */
  constructor(names: Texts = new Array<string>()) {
    this.#names = names;
    names.push('');
  }

  idOf(name: string): number {
    if (name === '') return 0;
    const hash = hashOf(name);
    const slot = this.#slotFor(name, hash);
    const known = this.#slots[slot];
    if (known) return known;

    const id = this.#names.push(detached(name)) - 1;
    this.#slots[slot] = id;
    this.#slots[slot + 1] = hash;
    if (4 * id >= this.#slots.length) this.#grow();
    return id;
  }

  /** 0 for a name that it has not been given. */
  find(name: string): number {
    return this.#slots[this.#slotFor(name, hashOf(name))] ?? 0;
  }

  nameOf(id: number): string {
    return this.#names.at(id) ?? '';
  }

  /** The one that holds the name, or else the free one where it belongs. */
  #slotFor(name: string | undefined, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot];
      if (!id || (slots[slot + 1] === hash && this.#names.at(id) === name)) return slot;
    }
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      const id = old[from];
      if (!id) continue;
      const hash = old[from + 1] ?? 0;
      const slot = this.#slotFor(undefined, hash);
      this.#slots[slot] = id;
      this.#slots[slot + 1] = hash;
    }
  }
}
