/** How far a row's power or gain may rise, or must fall. */
import type { Headroom, RegimeAssessment } from './assessment.ts';
import { toDb } from './physics.ts';
import type { Transmitter } from './transmitter.ts';

/** The level at which an excess is just gone. */
const allowedDb = (level: number | undefined, excess: number): number | undefined =>
  level === undefined || excess === Infinity ? undefined : level - toDb(excess);

export function headroomOf({ powerDbm, gainDbi }: Transmitter, regimes: readonly RegimeAssessment[]): Headroom {
  let powerExcess = 0;
  let gainExcess = 0;
  for (const regime of regimes) {
    powerExcess = Math.max(powerExcess, regime.powerExcess);
    gainExcess = Math.max(gainExcess, regime.gainExcess);
  }
  return {
    marginDb: allowedDb(0, powerExcess),
    maxPowerDbm: allowedDb(powerDbm, powerExcess),
    maxGainDbi: allowedDb(gainDbi, gainExcess),
  };
}
