/** The exemptions of RSS-102. At most one applies to a band at a given distance. */
import type { Exemption } from '../exemption.ts';
import type { IsedEdition } from './editions.ts';
import { columnFor, lowestCell, type SarColumn } from './sar-lookup.ts';
import { covers, lowestOver } from '../table.ts';
import { type FrequencyRange, highestMhz, lowestMhz, MOBILE_DISTANCE_CM } from '../transmitter.ts';

/** `sar+1mw`: the band lies across 6 GHz, and each side has its own. */
export type IsedExemptionName = 'eirp' | 'sar' | '1mw' | 'sar+1mw';
type Exemptions = readonly Exemption<IsedExemptionName>[];

/** Below this, nerve-stimulation limits apply as well, and no exemption by power lifts them. */
export const NERVE_STIMULATION_BELOW_MHZ = 10;
const SAR_UP_TO_MHZ = 6000;
const ONE_MW_UP_TO_MHZ = 30_000;

function portableExemptions(ranges: readonly FrequencyRange[], column: SarColumn): Exemptions {
  const highest = highestMhz(ranges);
  if (lowestMhz(ranges) < NERVE_STIMULATION_BELOW_MHZ || highest > ONE_MW_UP_TO_MHZ) return [];
  const sarRanges = ranges
    .filter((range) => range.lowMhz < SAR_UP_TO_MHZ || range.highMhz === SAR_UP_TO_MHZ)
    .map((range) => ({ lowMhz: range.lowMhz, highMhz: Math.min(range.highMhz, SAR_UP_TO_MHZ) }));
  if (sarRanges.length === 0) return [{ name: '1mw', thresholdMw: 1, conducted: true, eirpWeight: 1 }];

  const cell = lowestCell(column, sarRanges);
  const across = highest > SAR_UP_TO_MHZ;
  return [
    {
      name: across ? 'sar+1mw' : 'sar',
      thresholdMw: across ? Math.min(cell.thresholdMw, 1) : cell.thresholdMw,
      conducted: true,
      eirpWeight: 1,
      unverified: !cell.confirmed,
      lastRowHeld: column.cells.every((row) => row.frequencyMhz < highestMhz(sarRanges)),
    },
  ];
}

/** For a band, the exemption whose scope takes in all of it at a given distance. */
export function isedExemptions(
  ranges: readonly FrequencyRange[],
  edition: IsedEdition,
): (distanceCm: number) => Exemptions {
  const eirpW = covers(edition.eirpThresholds, ranges)
    ? lowestOver(edition.eirpThresholds, ranges, (row) => row.watts)
    : undefined;
  const mobile: Exemptions =
    eirpW === undefined ? [] : [{ name: 'eirp', thresholdMw: 1000 * eirpW, conducted: false, eirpWeight: 1 }];

  return (distanceCm) => {
    if (distanceCm >= MOBILE_DISTANCE_CM) return mobile;
    const column = columnFor(edition.sarTable, distanceCm);
    return column ? portableExemptions(ranges, column) : [];
  };
}
