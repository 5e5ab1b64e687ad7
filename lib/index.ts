/** The library: evaluate a transmitter, a device or a sheet, read and confirm a sheet, and look up limits.
 * Bad arguments throw a `UsageError`. */
import * as z from 'zod';
import { type AllLimits, allLimitsOver, type Limits } from './api/limits.ts';
import { type SheetReading, sheetReading } from './api/reading.ts';
import { type DeviceResult, deviceResult, type TransmitterResult, transmitterResult } from './api/results.ts';
import {
  checked,
  type ConfirmOptions,
  ConfirmOptionsSchema,
  type DeviceInput,
  DeviceSchema,
  FrequencySchema,
  type ReadOptions,
  ReadOptionsSchema,
  type RuleOptions,
  RuleOptionsSchema,
  type SheetOptions,
  SheetOptionsSchema,
  type TransmitterInput,
  TransmitterSchema,
} from './api/inputs.ts';
import { DEFAULT_SETTINGS, overridden, type Settings } from './evaluation/settings.ts';
import type { Summary } from './evaluation/summary.ts';
import { runConfirm } from './jobs/confirm-sheet.ts';
import { runEvaluate } from './jobs/evaluate-location.ts';
import { runRead } from './jobs/read-sheet.ts';
import { UsageError } from './jobs/usage-error.ts';

export type { RegimeResult } from './api/results.ts';
export { NOTES, type NoteCode } from './rules/notes.ts';
export type { Verdict } from './rules/verdict.ts';
export type {
  ConfirmOptions,
  DeviceInput,
  DeviceResult,
  Limits,
  ReadOptions,
  RuleOptions,
  SheetOptions,
  SheetReading,
  Summary,
  TransmitterInput,
  TransmitterResult,
};
export { UsageError };

const settingsOf = (options: RuleOptions): Settings =>
  overridden(DEFAULT_SETTINGS, checked(RuleOptionsSchema, options));

/** One transmitter's verdicts under the FCC, ISED and any further market that it names, with unrounded figures. */
export function evaluateTransmitter(input: TransmitterInput, options: RuleOptions = {}): TransmitterResult {
  return transmitterResult(checked(TransmitterSchema, input), settingsOf(options));
}

/** A whole device: each of its transmitters, and the sums over those that are on together. */
export function evaluateDevice(input: DeviceInput, options: RuleOptions = {}): DeviceResult {
  return deviceResult(checked(DeviceSchema, input), settingsOf(options));
}

/**
 * Writes a sheet's result files to `options.out`. Both locations are paths or `s3://` addresses. The options win over
 * any `rf-exposure.json`. A sheet that cannot be evaluated resolves to a `rejected` summary; a fault of storage is
 * thrown.
 */
export async function evaluateSheet(sheet: string, options: SheetOptions): Promise<Summary> {
  const { out, ...choices } = checked(SheetOptionsSchema, options);
  return (await runEvaluate(checked(z.string(), sheet), out, choices)).summary;
}

/**
 * What a sheet's reading rests on, and its guesses. With `options.out`, writes `as-read.csv` there. A sheet that cannot
 * be read throws a `UsageError` that says why.
 */
export async function readSheet(sheet: string, options: ReadOptions = {}): Promise<SheetReading> {
  const { out, ...choices } = checked(ReadOptionsSchema, options);
  return sheetReading(await runRead(checked(z.string(), sheet), choices, out));
}

/**
 * Saves a sheet's reading as right, with the options, in the sheet's own settings file. It answers no open question. A
 * sheet that cannot be read, or a faulty settings file, throws a `UsageError`, and nothing is saved.
 */
export async function confirmSheet(
  sheet: string,
  options: ConfirmOptions = {},
): Promise<{ readonly settingsFile: string; readonly basis: SheetReading['basis'] }> {
  const { settingsFile, after } = await runConfirm(checked(z.string(), sheet), checked(ConfirmOptionsSchema, options));
  return { settingsFile, basis: after.basis };
}

/** Every regime's limits. Over a range, each figure is its lowest. */
export function limitsAt(frequencyMhz: number | string, options: RuleOptions = {}): AllLimits {
  return allLimitsOver(checked(FrequencySchema, frequencyMhz), settingsOf(options));
}
