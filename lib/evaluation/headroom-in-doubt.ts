/** A row's margin and cures, where its verdict has to survive a worst reading. So must they. */
import type { Assessment, Headroom } from '../rules/assessment.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import { complies } from '../rules/verdict.ts';

export interface Readings {
  readonly own: Transmitter;
  readonly plain: Headroom;
  readonly worst: { readonly transmitter: Transmitter; readonly assessment: Assessment };
  /** Another transmitter under the same doubts. */
  readonly assessAtWorst: (changed: Transmitter) => Assessment;
}

type Figure = number | undefined;

const plus = (level: Figure, db: Figure): Figure => (level === undefined || db === undefined ? undefined : level + db);
const lower = (a: Figure, b: Figure): Figure => (a === undefined || b === undefined ? undefined : Math.min(a, b));
const higher = (a: Figure, b: Figure): Figure => (a === undefined || b === undefined ? undefined : Math.max(a, b));

/** A cure lands exactly on the limit, where the last bit of a logarithm would decide. */
const HAIR_DB = 1e-9;

export function headroomInDoubt({ own, plain, worst, assessAtWorst }: Readings): Headroom {
  const { verdict, headroom } = worst.assessment;
  /** A rival figure does not fall with the row's own, so a cure counts only once it has been tried. */
  const cures = (change: Partial<Transmitter>): boolean =>
    complies(verdict) || complies(assessAtWorst({ ...own, ...change }).verdict);

  const marginDb = lower(plain.marginDb, headroom.marginDb);
  const powerDb = plus(marginDb, -HAIR_DB);
  const powerCures =
    marginDb !== undefined && cures({ powerDbm: plus(own.powerDbm, powerDb), eirpDbm: plus(own.eirpDbm, powerDb) });

  // The worst reading keeps the row's own gain, and has what it adds in its EIRP.
  const maxGainDbi = lower(plain.maxGainDbi, headroom.maxGainDbi);
  const gainDb = plus(maxGainDbi, -(own.gainDbi ?? 0) - HAIR_DB);
  const gainCures =
    own.eirpDbm === undefined || cures({ gainDbi: plus(own.gainDbi, gainDb), eirpDbm: plus(own.eirpDbm, gainDb) });

  const maxDutyPercent = lower(plain.maxDutyPercent, headroom.maxDutyPercent);
  const dutyCures = maxDutyPercent !== undefined && cures({ dutyCyclePercent: maxDutyPercent });

  return {
    marginDb,
    maxPowerDbm: powerCures ? plus(own.powerDbm, marginDb) : undefined,
    maxEirpDbm: powerCures && own.powerDbm === undefined ? plus(own.eirpDbm, marginDb) : undefined,
    maxGainDbi: gainCures ? maxGainDbi : undefined,
    minGainDbi: higher(plain.minGainDbi, headroom.minGainDbi),
    maxDutyPercent: dutyCures ? maxDutyPercent : undefined,
    compliesFromCm: higher(plain.compliesFromCm, headroom.compliesFromCm),
  };
}
