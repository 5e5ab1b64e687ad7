/** What the library returns: only what is meant to be kept, with unrounded figures. */
import { rowAssessor } from '../evaluation/assess-rows.ts';
import { unconfirmedIn } from '../evaluation/caveats.ts';
import { Ledger } from '../evaluation/ledger/ledger.ts';
import type { ProductOutcome, ProductRegime } from '../evaluation/outcomes.ts';
import { type RegimeFields, regimeFields } from '../evaluation/regime-fields.ts';
import type { Settings } from '../evaluation/settings.ts';
import { assessor } from '../rules/assess.ts';
import type { Assessment, Headroom, RegimeAssessment } from '../rules/assessment.ts';
import { fieldVM } from '../rules/physics.ts';
import { ruleSetOf } from '../rules/rule-set.ts';
import type { Transmitter } from '../rules/transmitter.ts';
import type { SheetRow } from '../sheet/index.ts';
import type { Device, DeviceTransmitter } from './inputs.ts';

export interface RegimeResult
  extends Pick<RegimeAssessment, 'verdict' | 'limitMwCm2' | 'ratio' | 'minDistanceCm' | 'exemption'> {
  readonly edition: string;
  /** The limit on the electric field, where the regime's table has one. */
  readonly limitVM?: number | undefined;
}

export interface TransmitterResult
  extends Pick<Assessment, 'verdict' | 'densityMwCm2' | 'notes'>,
    Pick<Headroom, 'marginDb' | 'maxPowerDbm' | 'maxGainDbi'>,
    Partial<Pick<Headroom, 'maxDutyPercent' | 'compliesFromCm'>>,
    RegimeFields<'', RegimeResult> {
  readonly eirpMw: number;
  /** The electric field of a plane wave with that density. */
  readonly fieldVM?: number | undefined;
  /** What in these editions has not been checked against the standard. */
  readonly unconfirmed: readonly string[];
}

export interface DeviceResult
  extends Pick<ProductOutcome, 'verdict' | 'separationCm' | 'marginDb' | 'notes'>,
    RegimeFields<'', Pick<ProductRegime, 'verdict' | 'totalRatio'>> {
  /** Each alone, in the order given. */
  readonly transmitters: readonly TransmitterResult[];
}

function regimeResult(found: RegimeAssessment): RegimeResult {
  const { band, population, verdict, limitMwCm2, ratio, minDistanceCm, exemption } = found;
  const { limitVM } = band.ceilings[population];
  return { edition: band.rules.edition, verdict, limitMwCm2, limitVM, ratio, minDistanceCm, exemption };
}

export function transmitterResult(transmitter: Transmitter, settings: Settings): TransmitterResult {
  const rules = ruleSetOf(settings, transmitter.markets.regimes);
  const assessment = assessor(rules)(transmitter);
  const { marginDb, maxPowerDbm, maxGainDbi, maxDutyPercent, compliesFromCm } = assessment.headroom;
  return {
    verdict: assessment.verdict,
    // The library demands a gain, so there is always an EIRP.
    eirpMw: assessment.eirpMw ?? NaN,
    densityMwCm2: assessment.densityMwCm2,
    fieldVM: assessment.densityMwCm2 && fieldVM(assessment.densityMwCm2),
    ...regimeFields('', assessment.byRegime, regimeResult),
    marginDb,
    maxPowerDbm,
    maxGainDbi,
    maxDutyPercent,
    compliesFromCm,
    notes: assessment.notes,
    unconfirmed: unconfirmedIn(rules),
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
  const named = transmitters.flatMap(({ transmitter }) => transmitter.markets.regimes);
  const rules = ruleSetOf(settings, named);
  const assessRow = rowAssessor(rules);
  // Sets are taken at their word: there is nobody to ask about them.
  const ledger = new Ledger(rules, { transmitTogether: false, takeTurns });
  for (const row of transmitters.map(rowOf)) ledger.add(assessRow(row));
  const [device] = [...ledger.products()] as [ProductOutcome];
  return {
    verdict: device.verdict,
    ...regimeFields('', device.byRegime, ({ verdict, totalRatio }) => ({ verdict, totalRatio })),
    separationCm: device.separationCm,
    marginDb: device.marginDb,
    notes: device.notes,
    transmitters: transmitters.map(({ transmitter }) => transmitterResult(transmitter, settings)),
  };
}
