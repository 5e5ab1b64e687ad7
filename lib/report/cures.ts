/** What would bring one row into line, in the terms of the user's own cells. */
import { decibels, figure } from '../evaluation/figures.ts';
import type { AssessedRow } from '../evaluation/outcomes.ts';
import { longestOnTimeS } from '../rules/duty.ts';
import { fromDb } from '../rules/physics.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import type { OwnFigure } from '../sheet/index.ts';

/** What one cell may hold. Where several state the quantity, each must fall by as much. */
function cellCure(figures: readonly OwnFigure[], quantity: string, changeDb: number): string {
  const [only, ...others] = figures;
  if (only?.written === undefined || others.length > 0) {
    const cells = figures.map(({ cell }) => cell).join(', ');
    return `${quantity} ${decibels(-changeDb, 'up')} dB lower${cells && ` in ${cells}`}`;
  }
  const { written, linear, unit, kind, forEachChain, cell } = only;
  const most = linear ? figure(written * fromDb(changeDb), 'down', 4) : decibels(written + changeDb, 'down');
  return `${kind} ≤ ${most} ${unit}${forEachChain ? ' for each chain' : ''} in ${cell}`;
}

function gainCure({ row: { transmitter, origin }, assessment }: AssessedRow): string | undefined {
  const { maxGainDbi = Infinity } = assessment.headroom;
  if (maxGainDbi === Infinity) return undefined;
  const { gains } = origin.ownFigures();
  if (transmitter.gainDbi === undefined || gains.length === 0) return `gain ≤ ${decibels(maxGainDbi, 'down')} dBi`;
  return cellCure(gains, 'the gain', maxGainDbi - transmitter.gainDbi);
}

function dutyCure(transmitter: Transmitter, maxDutyPercent: number): string {
  const duty = `a built-in duty cycle ≤ ${figure(maxDutyPercent, 'down', 3)}%`;
  if (!transmitter.burst) return duty;
  const onTimeS = longestOnTimeS(transmitter, transmitter.burst, maxDutyPercent);
  return `on-time ≤ ${figure(onTimeS, 'down', 3)} s in each period (${duty} of the averaging time)`;
}

/** Each changes one input, and is enough by itself. */
export function curesOf(outcome: AssessedRow): string[] {
  const { marginDb, maxPowerDbm, maxEirpDbm, maxDutyPercent, compliesFromCm } = outcome.assessment.headroom;
  const lowersPower = marginDb !== undefined && (maxPowerDbm ?? maxEirpDbm) !== undefined;
  return [
    lowersPower ? cellCure(outcome.row.origin.ownFigures().powers, 'the power', marginDb) : undefined,
    gainCure(outcome),
    maxDutyPercent === undefined ? undefined : dutyCure(outcome.row.transmitter, maxDutyPercent),
    compliesFromCm === undefined ? undefined : `distance ≥ ${figure(compliesFromCm, 'up', 4)} cm`,
  ].filter((cure) => cure !== undefined);
}

/** A weaker antenna than this is a short loop or a fault, so the figure would only puzzle. */
const WEAKEST_USUAL_DBI = -10;

/** For a portable of which only the radiated power is known: it may be exempt as it is. */
export function missingGainAdvice({ assessment }: AssessedRow): string | undefined {
  const { minGainDbi } = assessment.headroom;
  if (minGainDbi === undefined) return undefined;
  const antenna =
    minGainDbi < WEAKEST_USUAL_DBI ? 'With any usual antenna' : `If it is ${decibels(minGainDbi, 'up')} dBi or more,`;
  return `Add the antenna's gain in a gain_dbi column. ${antenna} the row is exempt as it is.`;
}
