/** What the library returns: only what is meant to be kept, with unrounded figures. */
import { rowAssessor } from '../evaluation/assess-rows.ts';
import { Ledger } from '../evaluation/ledger/ledger.ts';
import type { ProductOutcome } from '../evaluation/outcomes.ts';
import type { Settings } from '../evaluation/settings.ts';
import { assessor } from '../rules/assess.ts';
import type { Assessment, Headroom, RegimeAssessment } from '../rules/assessment.ts';
import { ISED_EDITIONS, unconfirmedIn } from '../rules/ised/editions.ts';
import { ruleSetOf } from '../rules/rule-set.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import { perRegime, type Regime } from '../rules/verdict.ts';
import type { SheetRow } from '../sheet/index.ts';
import type { Device, DeviceTransmitter } from './inputs.ts';

export interface RegimeResult
  extends Pick<RegimeAssessment, 'verdict' | 'limitMwCm2' | 'ratio' | 'minDistanceCm' | 'exemption'> {
  readonly edition: string;
}

export interface TransmitterResult
  extends Pick<Assessment, 'verdict' | 'densityMwCm2' | 'notes'>,
    Pick<Headroom, 'marginDb' | 'maxPowerDbm' | 'maxGainDbi'>,
    Partial<Pick<Headroom, 'maxDutyPercent' | 'compliesFromCm'>>,
    Record<Regime, RegimeResult> {
  readonly eirpMw: number;
  /** What in the ISED edition has not been checked against the standard. */
  readonly unconfirmed: readonly string[];
}

export interface DeviceResult
  extends Pick<ProductOutcome, 'verdict' | 'separationCm' | 'marginDb' | 'notes'>,
    Record<Regime, Pick<ProductOutcome[Regime], 'verdict' | 'totalRatio'>> {
  /** Each alone, in the order given. */
  readonly transmitters: readonly TransmitterResult[];
}

export function transmitterResult(transmitter: Transmitter, settings: Settings): TransmitterResult {
  const rules = ruleSetOf(settings);
  const assessment = assessor(rules)(transmitter);
  const { marginDb, maxPowerDbm, maxGainDbi, maxDutyPercent, compliesFromCm } = assessment.headroom;
  return {
    verdict: assessment.verdict,
    // The library demands a gain, so there is always an EIRP.
    eirpMw: assessment.eirpMw ?? NaN,
    densityMwCm2: assessment.densityMwCm2,
    ...perRegime((regime) => {
      const { verdict, limitMwCm2, ratio, minDistanceCm, exemption } = assessment[regime];
      return { edition: rules[regime].edition, verdict, limitMwCm2, ratio, minDistanceCm, exemption };
    }),
    marginDb,
    maxPowerDbm,
    maxGainDbi,
    maxDutyPercent,
    compliesFromCm,
    notes: assessment.notes,
    unconfirmed: unconfirmedIn(ISED_EDITIONS[settings.isedIssue]),
  };
}

/** As a sheet would have it. A transmitter with no radio gets one of its own, so that nothing goes unsummed. */
const rowOf = ({ radio, sets, transmitter }: DeviceTransmitter, index: number): SheetRow => ({
  tab: '',
  number: index + 1,
  cell: '',
  product: '',
  variant: '',
  host: '',
  radio: radio || `\0${index}`,
  sets,
  family: '',
  apartAs: '',
  together: false,
  carrierMhz: 0,
  setsInDoubt: false,
  technology: '',
  band: '',
  identification: {},
  transmitter,
  doubts: [],
  written: undefined,
  mismatches: [],
  problems: [],
  notes: [],
  carried: [],
  origin: { inputCells: () => [], ownFigures: () => ({ powers: [], gains: [] }) },
});

export function deviceResult({ transmitters, takeTurns }: Device, settings: Settings): DeviceResult {
  const rules = ruleSetOf(settings);
  const assessRow = rowAssessor(rules);
  // Sets are taken at their word: there is nobody to ask about them.
  const ledger = new Ledger(rules, { transmitTogether: false, takeTurns });
  for (const row of transmitters.map(rowOf)) ledger.add(assessRow(row));
  const [device] = [...ledger.products()] as [ProductOutcome];
  return {
    verdict: device.verdict,
    ...perRegime((regime) => ({ verdict: device[regime].verdict, totalRatio: device[regime].totalRatio })),
    separationCm: device.separationCm,
    marginDb: device.marginDb,
    notes: device.notes,
    transmitters: transmitters.map(({ transmitter }) => transmitterResult(transmitter, settings)),
  };
}
