import { figure, rangesText } from '../../evaluation/figures.ts';
import type { AllLimits } from '../../api/limits.ts';
import type { Levels } from '../../rules/levels.ts';
import type { RegimeLimits } from '../../rules/rule-set.ts';
import { type FrequencyRange, POPULATIONS } from '../../rules/transmitter.ts';
import { nameOf, REGIMES } from '../../rules/regimes.ts';
import { aligned, block, bulleted } from './text.ts';

const HEADINGS = ['Population', 'E (V/m)', 'H (A/m)', 'S (mW/cm²)', 'S (W/m²)', 'Averaged over'];

const limit = (value: number | undefined): string => figure(value, 'down') || '-';

function levelRows(population: string, levels: Levels): string[][] {
  const { eVM, hAM, sMwCm2, sWM2, averagingMinutes, instantEVM, instantHAM } = levels;
  const rows: string[][] = [];
  if (averagingMinutes !== undefined)
    rows.push([population, ...[eVM, hAM, sMwCm2, sWM2].map(limit), `${limit(averagingMinutes)} min`]);
  if (instantEVM !== undefined)
    rows.push([population, limit(instantEVM), limit(instantHAM), '-', '-', 'instantaneous']);
  return rows;
}

function regimeLines(limits: RegimeLimits): string[] {
  const rows = POPULATIONS.flatMap((population) => levelRows(population, limits[population]));
  if (rows.length === 0) return ['  The frequency is outside the table.'];
  return [
    ...aligned([HEADINGS, ...rows]),
    ...(limits.general.covered ? [] : ['  Part of the range is outside the table.']),
  ];
}

export function limitsText(ranges: readonly FrequencyRange[], limits: AllLimits): string {
  const single = ranges.length === 1 && ranges.every(({ lowMhz, highMhz }) => lowMhz === highMhz);
  const lines = [
    `Limits at ${rangesText(ranges)} MHz${single ? '' : ', each at its lowest over the range'}`,
    ...REGIMES.flatMap((regime) => block(`${nameOf(regime)}: ${limits[regime].edition}`, regimeLines(limits[regime]))),
    ...block('Not checked against the standard', bulleted(limits.unconfirmed)),
  ];
  return `${lines.join('\n')}\n`;
}
