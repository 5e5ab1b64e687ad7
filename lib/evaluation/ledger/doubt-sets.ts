import { CROWDING_DOUBTS, type RowDoubt } from '../../sheet/index.ts';
import type { PlacedDoubt } from '../product-sums.ts';
import { questionKey } from '../questions.ts';
import { NameTable } from './name-table.ts';

/** Doubts come from columns and notes, so they are few. One question stands for all that come after this many. */
const MOST_DOUBTS = 10_000;
const TOO_MANY = 0;
/** Enough to ask about. Any others come up once these are answered. */
const MOST_IN_A_SET = 8;

/** Sets of doubts as single numbers, so that a device's cost no memory of their own. 0 is the empty set. */
export class DoubtSets {
  readonly #ids = new Map<string, number>();
  /** Each where it was first met. */
  readonly #doubts: PlacedDoubt[] = [{ doubt: CROWDING_DOUBTS.doubts }];
  readonly #sets = new NameTable();

  with(set: number, doubts: readonly RowDoubt[]): number {
    const ids = new Set(this.#idsIn(set));
    for (const { doubt, place } of doubts) {
      const key = questionKey(doubt);
      if (!this.#ids.has(key) && this.#ids.size < MOST_DOUBTS)
        this.#ids.set(key, this.#doubts.push({ doubt, place }) - 1);
      if (ids.size < MOST_IN_A_SET) ids.add(this.#ids.get(key) ?? TOO_MANY);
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
