import type { RowDoubt } from '../../sheet/index.ts';
import type { PlacedDoubt } from '../product-sums.ts';
import { questionKey } from '../questions.ts';
import { NameTable } from './name-table.ts';

/** Doubts come from columns and notes, so they are few. Should there be more, a device keeps the first of them. */
const MOST_DOUBTS = 1000;
const MOST_IN_A_SET = 8;

/** Sets of doubts as single numbers, so that a device's cost no memory of their own. 0 is the empty set. */
export class DoubtSets {
  readonly #ids = new Map<string, number>();
  /** Each where it was first met. */
  readonly #doubts: PlacedDoubt[] = [];
  readonly #sets = new NameTable();

  with(set: number, doubts: readonly RowDoubt[]): number {
    const ids = new Set(this.#idsIn(set));
    for (const { doubt, place } of doubts) {
      const key = questionKey(doubt);
      if (!this.#ids.has(key) && this.#ids.size < MOST_DOUBTS)
        this.#ids.set(key, this.#doubts.push({ doubt, place }) - 1);
      const id = this.#ids.get(key);
      if (id !== undefined && ids.size < MOST_IN_A_SET) ids.add(id);
    }
    return this.#sets.idOf([...ids].join());
  }

  doubtsIn(set: number): PlacedDoubt[] {
    return set === 0 ? [] : this.#idsIn(set).flatMap((id) => this.#doubts[id] ?? []);
  }

  #idsIn(set: number): number[] {
    return set === 0 ? [] : this.#sets.nameOf(set).split(',').map(Number);
  }
}
