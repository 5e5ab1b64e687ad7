/** The exemptions of RSS-102, clause by clause. At most one applies to a band at a given distance. */
import type { Exemption, PowerBasis } from '../exemption.ts';
import type { NoteCode } from '../notes.ts';
import { covers, lowestOver } from '../table.ts';
import { type FrequencyRange, highestMhz, lowestMhz, MOBILE_DISTANCE_CM } from '../transmitter.ts';
import { DENSITY_LIMITS_FROM_MHZ, type IsedEdition } from './editions.ts';
import { columnFor, lowestCell } from './sar-lookup.ts';

/** `sar+1mw`: the band lies across 6 GHz, and each side has its own. */
export type IsedExemptionName = 'eirp' | 'sar' | '1mw' | 'sar+1mw';
type IsedExemption = Exemption<IsedExemptionName>;

const EIRP: PowerBasis = { conducted: false, eirpWeight: 1 };
const HIGHER_OF_CONDUCTED_AND_EIRP: PowerBasis = { conducted: true, eirpWeight: 1 };

const SAR_UP_TO_MHZ = 6000;
const ONE_MW_UP_TO_MHZ = 30_000;

/** Issue 5, section 2.5.2: from 20 cm out, by e.i.r.p. alone. */
function eirpExemption(edition: IsedEdition, ranges: readonly FrequencyRange[]): IsedExemption | undefined {
  if (!covers(edition.eirpThresholds, ranges)) return undefined;
  const thresholdW = lowestOver(edition.eirpThresholds, ranges, (row) => row.watts) ?? 0;
  return { name: 'eirp', thresholdMw: 1000 * thresholdW, basis: EIRP, sumWeight: 1, notes: [] };
}

/** Issue 5, section 2.5.1, and Issue 6, section 6.3: up to 6 GHz, by the table. */
function sarExemption(edition: IsedEdition, ranges: readonly FrequencyRange[], distanceCm: number): IsedExemption {
  const column = columnFor(edition.sarTable, distanceCm);
  const { thresholdMw, confirmed } = lowestCell(column, ranges);
  const notes: NoteCode[] = [];
  if (!confirmed) notes.push('unverified-table');
  if (column.cells.every((row) => row.frequencyMhz < highestMhz(ranges))) notes.push('sar-row-held');
  return { name: 'sar', thresholdMw, basis: HIGHER_OF_CONDUCTED_AND_EIRP, sumWeight: 1, notes };
}

/** Notice 2021-DRS0005: from 6 to 30 GHz, at most 1 mW. */
const ONE_MILLIWATT: IsedExemption = {
  name: '1mw',
  thresholdMw: 1,
  basis: HIGHER_OF_CONDUCTED_AND_EIRP,
  sumWeight: 1,
  notes: [],
};

function portableExemption(
  edition: IsedEdition,
  ranges: readonly FrequencyRange[],
  distanceCm: number,
): IsedExemption | undefined {
  // Below 10 MHz the nerve-stimulation limits apply as well, and no exemption by power lifts them.
  if (lowestMhz(ranges) < DENSITY_LIMITS_FROM_MHZ || highestMhz(ranges) > ONE_MW_UP_TO_MHZ) return undefined;
  const sarRanges = ranges
    .filter(({ lowMhz, highMhz }) => lowMhz < SAR_UP_TO_MHZ || highMhz === SAR_UP_TO_MHZ)
    .map(({ lowMhz, highMhz }) => ({ lowMhz, highMhz: Math.min(highMhz, SAR_UP_TO_MHZ) }));
  if (sarRanges.length === 0) return ONE_MILLIWATT;

  const sar = sarExemption(edition, sarRanges, distanceCm);
  if (highestMhz(ranges) <= SAR_UP_TO_MHZ) return sar;
  return { ...sar, name: 'sar+1mw', thresholdMw: Math.min(sar.thresholdMw, ONE_MILLIWATT.thresholdMw) };
}

export const isedExemptions =
  (edition: IsedEdition, ranges: readonly FrequencyRange[]) =>
  (distanceCm: number): IsedExemption[] => {
    const exemption =
      distanceCm >= MOBILE_DISTANCE_CM
        ? eirpExemption(edition, ranges)
        : portableExemption(edition, ranges, distanceCm);
    return exemption ? [exemption] : [];
  };
