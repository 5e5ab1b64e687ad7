/**
 * A program written against the types of release 1.1.0. It is never run: `npm run typecheck` must keep accepting it.
 * If it stops doing so, users' programs have stopped compiling too, so mend the types and not this file.
 */
import type { Stack } from 'aws-cdk-lib';
import type { IManagedPolicy } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import {
  type DeviceInput,
  type DeviceResult,
  evaluateDevice,
  evaluateSheet,
  evaluateTransmitter,
  type Limits,
  limitsAt,
  NOTES,
  type NoteCode,
  type RegimeResult,
  type RuleOptions,
  type SheetOptions,
  type Summary,
  type TransmitterInput,
  type TransmitterResult,
  UsageError,
  type Verdict,
} from 'rf-exposure';
import { RfExposure, type RfExposureProps } from 'rf-exposure/cdk';

type Figure = number | undefined;

/** A verdict that is added breaks such a table, as does one that is taken away. */
export const COLOURS: Record<Verdict, string> = {
  fail: 'red',
  invalid: 'grey',
  'needs-evaluation': 'amber',
  pass: 'green',
  exempt: 'green',
};

const plain: TransmitterInput = { frequencyMhz: 915, powerDbm: 20, gainDbi: 2, distanceCm: 20 };

const beamformed: TransmitterInput = {
  frequencyMhz: '5150-5250',
  powerPerChainDbm: 17,
  chains: 2,
  directionalGainDbi: 6,
  distanceCm: 20,
};

const detailed: TransmitterInput = {
  ...plain,
  gainDbi: [2, 3],
  chains: 2,
  correlation: 'uncorrelated',
  spatialStreams: 2,
  tuneUpDb: 1,
  cableLossDb: 0.5,
  dutyCyclePercent: 50,
  population: 'occupational',
  reflection: 'ground',
  bodyPart: 'extremity',
  markets: ['US', 'CA'],
};

const rules: RuleOptions = { isedIssue: 5, fccMethod: 'v06' };

/** A program reads back what it has built, so an input's type may not grow wider either. */
export const declared: Figure[] = [plain.powerDbm, plain.tuneUpDb, plain.dutyCyclePercent];
export const distanceMm: number = plain.distanceCm * 10;

function describeRegime({ edition, verdict, exemption, limitMwCm2, ratio, minDistanceCm }: RegimeResult): string {
  const figures: Figure[] = [limitMwCm2, ratio, minDistanceCm];
  return [edition.trim(), COLOURS[verdict], exemption?.trim(), ...figures].join();
}

export function describeTransmitter(): string[] {
  const result: TransmitterResult = evaluateTransmitter(detailed, rules);
  const cures: Figure[] = [result.maxPowerDbm, result.maxGainDbi, result.maxDutyPercent, result.compliesFromCm];
  const figures: Figure[] = [result.densityMwCm2, result.marginDb, ...cures];
  const meanings: string[] = result.notes.map((code) => NOTES[code]);

  return [
    COLOURS[result.verdict],
    result.eirpMw.toFixed(1),
    describeRegime(result.fcc),
    describeRegime(result.ised),
    figures.join(),
    ...meanings,
    ...result.unconfirmed,
  ];
}

export function describeDevice(): string[] {
  const input: DeviceInput = { transmitters: [plain, { ...beamformed, radio: 'wifi', simultaneous: ['A'] }] };
  const device: DeviceResult = evaluateDevice(input);
  const figures: Figure[] = [device.fcc.totalRatio, device.ised.totalRatio, device.separationCm, device.marginDb];
  const overInSum: NoteCode = 'sum-over-limit';

  return [
    device.notes.includes(overInSum) ? NOTES[overInSum] : COLOURS[device.verdict],
    figures.join(),
    ...device.transmitters.map(({ verdict }) => COLOURS[verdict]),
  ];
}

export function describeLimits(): string[] {
  const { fcc, ised }: Limits = limitsAt('902-928', rules);
  const { covered, eVM, hAM, sMwCm2, sWM2, averagingMinutes, instantEVM, instantHAM } = ised.occupational;
  const figures: Figure[] = [fcc.general.sMwCm2, eVM, hAM, sMwCm2, sWM2, averagingMinutes, instantEVM, instantHAM];

  return [fcc.edition, covered ? figures.join() : '', ...limitsAt(2450).unconfirmed];
}

function describeSummary(summary: Summary): string[] {
  const schemaVersion: 1 = summary.schemaVersion;
  const heading = [schemaVersion, summary.source.name, summary.rules.fcc, summary.products.total.toFixed()].join();
  if (summary.status === 'rejected') return [heading, summary.error.code, summary.error.message];

  return [
    heading,
    summary.regimes.ised.rows['needs-evaluation'].toFixed(),
    ...summary.warnings,
    ...summary.caveats,
    ...summary.questions.flatMap(({ question, cell, plain, worst }) => [question, cell, plain.edit, worst.reading]),
    ...summary.tightestProducts.flatMap(({ product, verdict }) => [product, COLOURS[verdict]]),
    ...summary.problems.first.map(({ message }) => message),
    ...summary.mismatches.first.map(({ computed }) => computed.toFixed()),
    ...summary.input.tables.flatMap(({ columns }) => columns.map(({ readAs }) => readAs)),
  ];
}

export async function describeSheet(path: string): Promise<string[]> {
  const options: SheetOptions = {
    out: 'out',
    isedIssue: 6,
    fccMethod: '2021',
    distanceCm: 20,
    encoding: 'shift_jis',
    map: { Leistung: 'power_dbm', Supply: 'ignore' },
    transmitTogether: true,
    ignore: ['Old revisions'],
  };

  try {
    return describeSummary(await evaluateSheet(path, options));
  } catch (error) {
    if (error instanceof UsageError) return [error.message];
    throw error;
  }
}

interface Service {
  readonly uploadBucket: IBucket;
  readonly resultsBucket: IBucket;
  readonly allTeamsPolicy: IManagedPolicy;
  readonly teamPolicies: Readonly<Record<string, IManagedPolicy>>;
  readonly alertsTopic: ITopic;
  readonly updatesTopic: ITopic;
  readonly failureQueue: IQueue;
  readonly stateMachine: IStateMachine;
  readonly dashboardName: string;
}

export function addServices(stack: Stack, uploadBucket: IBucket, resultsBucket: IBucket): Service[] {
  const props: RfExposureProps = {
    uploadBucket,
    resultsBucket,
    emails: ['rf@example.com'],
    teams: { radios: { emails: ['radios@example.com'] }, links: {} },
    defaultDistanceCm: 20,
    isedIssue: 5,
    fccMethod: 'v06',
    schedule: 'rate(1 day)',
    timeZone: 'America/Toronto',
    sweepConcurrency: 10,
    sweepTableDays: 30,
    uploadMemoryMb: 1024,
    sweepMemoryMb: 1024,
    summaryMemoryMb: 1024,
  };

  return [new RfExposure(stack, 'Plain'), new RfExposure(stack, 'Configured', props)];
}
