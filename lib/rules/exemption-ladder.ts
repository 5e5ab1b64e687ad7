/** The most power that a regime exempts at each whole millimetre under 20 cm, for finding the least distance. */
import type { AveragePowers, Exemption } from './exemption.ts';
import { MOBILE_DISTANCE_CM } from './transmitter.ts';

const MOBILE_MM = 10 * MOBILE_DISTANCE_CM;

/** Thresholds rise with distance, except that KDB 447498 D01 v06 steps down just past here, where its rounding ends. */
const STEP_MM = 50;
const JUST_PAST_STEP_CM = 5.000001;
/** The rung for that distance comes after the whole millimetres. */
const JUST_PAST_STEP = MOBILE_MM;

/** A rung has the most conducted power and the most EIRP of each exemption. */
const MOST_EXEMPTIONS = 3;
const RUNG_WIDTH = 2 * MOST_EXEMPTIONS;

/** As in `ratioOf`, a tie that binary arithmetic has left a hair over still counts. */
const TIE = 1 + 1e-13;

/** Every row of a sheet searches it, so it is packed. Rungs are worked out as they are reached. */
export class ExemptionLadder {
  readonly #exemptionsAt: (distanceCm: number) => readonly Exemption[];
  readonly #rungs = new Float64Array((MOBILE_MM + 1) * RUNG_WIDTH);

  constructor(exemptionsAt: (distanceCm: number) => readonly Exemption[]) {
    this.#exemptionsAt = exemptionsAt;
  }

  /** The least whole millimetre, from `fromMm` up, from which the powers are exempt all the way out to 20 cm. */
  exemptFromMm({ conductedMw = Infinity, eirpMw }: AveragePowers, fromMm: number): number {
    const pastStep = fromMm > STEP_MM || this.#holds(JUST_PAST_STEP, conductedMw, eirpMw);
    let low = pastStep ? fromMm : STEP_MM + 1;
    if (low >= MOBILE_MM || this.#holds(low, conductedMw, eirpMw)) return low;
    if (!this.#holds(MOBILE_MM - 1, conductedMw, eirpMw)) return MOBILE_MM;

    let high = low > STEP_MM ? MOBILE_MM - 1 : STEP_MM + 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#holds(middle, conductedMw, eirpMw)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #holds(rung: number, conductedMw: number, eirpMw: number): boolean {
    const rungs = this.#rungs;
    const start = rung * RUNG_WIDTH;
    if (rungs[start] === 0) this.#workOut(rung);
    for (let at = start; at < start + RUNG_WIDTH; at += 2) {
      if (conductedMw <= (rungs[at] ?? 0) && eirpMw <= (rungs[at + 1] ?? 0)) return true;
    }
    return false;
  }

  #workOut(rung: number): void {
    const exemptions = this.#exemptionsAt(rung === JUST_PAST_STEP ? JUST_PAST_STEP_CM : rung / 10);
    if (exemptions.length > MOST_EXEMPTIONS) throw new Error('A rung has no room for so many exemptions.');
    const mostMw = exemptions.flatMap(({ basis, thresholdMw }) => [
      basis.conducted ? TIE * thresholdMw : Infinity,
      (TIE * thresholdMw) / basis.eirpWeight,
    ]);
    this.#rungs.fill(-1, rung * RUNG_WIDTH, (rung + 1) * RUNG_WIDTH);
    this.#rungs.set(mostMw, rung * RUNG_WIDTH);
  }
}
