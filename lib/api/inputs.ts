/** What the library accepts. Every object is strict, so that a misspelt field is refused and never defaulted. */
import * as z from 'zod';
import { ChoicesSchema } from '../evaluation/settings.ts';
import { UsageError } from '../jobs/usage-error.ts';
import { CORRELATIONS, directionalGainDbi, totalPowerDbm } from '../rules/chains.ts';
import { dutyPercentOf } from '../rules/duty.ts';
import { MARKET_CODES, marketsOf } from '../rules/markets.ts';
import { measurementOf } from '../rules/measurement.ts';
import { BODY_PARTS, POPULATIONS, type Transmitter } from '../rules/transmitter.ts';
import { parseFrequency } from '../sheet/index.ts';

export function checked<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (!result.success) throw new UsageError(z.prettifyError(result.error));
  return result.data;
}

export const FrequencySchema = z.union([z.number().positive(), z.string()]).transform((value, context) => {
  const ranges = typeof value === 'number' ? [{ lowMhz: value, highMhz: value }] : parseFrequency(value);
  if (!ranges) context.addIssue('Expected a frequency such as 915, "902-928" or "2.4 GHz"');
  return ranges ?? z.NEVER;
});

const level = z.number().min(-200).max(200);
const count = z.int().min(1).max(1024);

const DeclaredSchema = z.strictObject({
  frequencyMhz: FrequencySchema,
  /** The total of all chains. */
  powerDbm: level.optional(),
  powerPerChainDbm: level.optional(),
  /** One antenna's, or one for each chain. */
  gainDbi: z.union([level, z.array(level).min(1)]).optional(),
  directionalGainDbi: level.optional(),
  chains: count.optional(),
  correlation: z.enum(CORRELATIONS).default('correlated'),
  spatialStreams: count.optional(),
  distanceCm: z.number().nonnegative(),
  tuneUpDb: level.nonnegative().default(0),
  cableLossDb: level.nonnegative().default(0),
  /** 100 unless it, or an on-time and a period, are given. Of the two, the higher counts. */
  dutyCyclePercent: z.number().positive().max(100).optional(),
  onTimeS: z.number().positive().optional(),
  periodS: z.number().positive().optional(),
  /** A lab's reported values at this distance: SAR over 1 g, or 10 g in an extremity. */
  measuredSarWKg: z.number().positive().optional(),
  measuredDensityMwCm2: z.number().positive().optional(),
  measuredAtPowerDbm: level.optional(),
  population: z.enum(POPULATIONS).default('general'),
  /** It is no U-NII or unlicensed PCS device. Without this, in their bands the FCC's general limits always apply. */
  licensed: z.boolean().default(false),
  reflection: z.enum(['none', 'ground', 'full']).default('none'),
  bodyPart: z.enum(BODY_PARTS).default('body'),
  markets: z.array(z.enum(MARKET_CODES)).min(1).optional(),
});
type Declared = z.output<typeof DeclaredSchema>;

function objectionTo({
  powerDbm,
  powerPerChainDbm,
  gainDbi,
  directionalGainDbi,
  chains,
  spatialStreams,
  onTimeS,
  periodS,
}: Declared): string | undefined {
  if ((powerDbm === undefined) === (powerPerChainDbm === undefined)) return 'Give either powerDbm or powerPerChainDbm';
  if ((gainDbi === undefined) === (directionalGainDbi === undefined))
    return 'Give either gainDbi or directionalGainDbi';
  if (powerPerChainDbm !== undefined && chains === undefined) return 'powerPerChainDbm needs chains';
  if (Array.isArray(gainDbi) && gainDbi.length !== chains)
    return 'A list in gainDbi needs as many chains as it has gains';
  if ((spatialStreams ?? 1) > (chains ?? 1)) return 'spatialStreams cannot be more than chains';
  if ((onTimeS === undefined) !== (periodS === undefined)) return 'onTimeS and periodS go together';
  if ((onTimeS ?? 0) > (periodS ?? 0)) return 'onTimeS cannot be more than periodS';
  return undefined;
}

function transmitterOf(declared: Declared, context: z.RefinementCtx): Transmitter {
  const objection = objectionTo(declared);
  if (objection) {
    context.addIssue(objection);
    return z.NEVER;
  }
  const { chains: count = 1, correlation, spatialStreams, cableLossDb: lossDb, onTimeS, periodS } = declared;
  const gainsDbi = [declared.gainDbi ?? []].flat();
  const powerDbm = (declared.powerDbm ?? totalPowerDbm(declared.powerPerChainDbm ?? NaN, count)) + declared.tuneUpDb;
  const gainDbi =
    declared.directionalGainDbi ??
    (count > 1 ? directionalGainDbi(gainsDbi, { count, correlation, spatialStreams }) : Math.max(...gainsDbi));
  const markets = marketsOf(declared.markets ?? []);
  const burst = onTimeS === undefined || periodS === undefined ? undefined : { onTimeS, periodS };
  const own: Transmitter = {
    ranges: declared.frequencyMhz,
    powerDbm,
    gainDbi,
    lossDb,
    eirpDbm: powerDbm - lossDb + gainDbi,
    dutyCyclePercent: dutyPercentOf(declared.dutyCyclePercent, burst, declared.frequencyMhz, markets),
    burst,
    distanceCm: declared.distanceCm,
    population: declared.population,
    licensed: declared.licensed,
    reflection: declared.reflection,
    bodyPart: declared.bodyPart,
    markets,
    measurement: undefined,
  };
  const reported = {
    sarWKg: declared.measuredSarWKg,
    isOverTenGrams: false,
    densityMwCm2: declared.measuredDensityMwCm2,
    atPowerDbm: declared.measuredAtPowerDbm,
  };
  return { ...own, measurement: measurementOf(reported, own) };
}

export const TransmitterSchema = DeclaredSchema.transform(transmitterOf);

const DeviceTransmitterSchema = DeclaredSchema.extend({
  /** Transmitters with one name are modes of one radio. One with no name is a radio of its own. */
  radio: z.string().default(''),
  /** Only transmitters that share a set are summed. One with none is in every set. */
  simultaneous: z.array(z.string().regex(/^[^;]+$/, 'A set needs a name, with no semicolon in it')).default([]),
}).transform(({ radio, simultaneous, ...declared }, context) => ({
  radio,
  // Here every name is a set's, even one that in a sheet would mean yes or no.
  sets: [...new Set(simultaneous.map((name) => `set ${name.toLowerCase()}`))].sort(),
  transmitter: transmitterOf(declared, context),
}));
export type DeviceTransmitter = z.output<typeof DeviceTransmitterSchema>;

export const DeviceSchema = z.strictObject({
  transmitters: z.array(DeviceTransmitterSchema).min(1),
  /** Whether sets can each use their duty cycles within one averaging period. Unless it is given, both must comply. */
  takeTurns: z.boolean().optional(),
});
export type Device = z.output<typeof DeviceSchema>;

export const RuleOptionsSchema = ChoicesSchema.pick({ isedIssue: true, fccMethod: true });
export const SheetOptionsSchema = ChoicesSchema.extend({ out: z.string().min(1) });
export const ReadOptionsSchema = SheetOptionsSchema.partial({ out: true });
export const ConfirmOptionsSchema = ChoicesSchema.omit({ confirmed: true });

export type TransmitterInput = z.input<typeof TransmitterSchema>;
export type DeviceInput = z.input<typeof DeviceSchema>;
export type RuleOptions = z.input<typeof RuleOptionsSchema>;
export type SheetOptions = z.input<typeof SheetOptionsSchema>;
export type ReadOptions = z.input<typeof ReadOptionsSchema>;
export type ConfirmOptions = z.input<typeof ConfirmOptionsSchema>;
