/** The exemptions of RSS-102, clause by clause. At most one applies to a band at a given distance. */
import type { Exemption, PowerBasis } from '../exemption.ts';
import { FIELDS_DECIDE_UP_TO_MHZ } from '../near-field.ts';
import type { NoteCode } from '../notes.ts';
import { covers, whereLowest } from '../table.ts';
import { type BodyPart, type FrequencyRange, highestMhz, lowestMhz, MOBILE_DISTANCE_CM } from '../transmitter.ts';
import { type IsedEdition, sarTableCaveats } from './editions.ts';
import { columnFor, lowestCell } from './sar-lookup.ts';

const EIRP: PowerBasis = { conducted: false, eirpWeight: 1 };
const HIGHER_OF_CONDUCTED_AND_EIRP: PowerBasis = { conducted: true, eirpWeight: 1 };

const SAR_UP_TO_MHZ = 6000;
const ONE_MW_UP_TO_MHZ = 30_000;

/** Issue 5, section 2.5.2: from 20 cm out, by e.i.r.p. alone. */
function eirpExemption(edition: IsedEdition, ranges: readonly FrequencyRange[]): Exemption[] {
  if (!covers(edition.eirpThresholds, ranges)) return [];
  const { value: thresholdW = 0, frequencyMhz: atMhz } =
    whereLowest(edition.eirpThresholds, ranges, (row) => row.watts) ?? {};
  return [{ name: 'eirp', thresholdMw: 1000 * thresholdW, atMhz, basis: EIRP, sumWeight: 1, notes: [], caveats: [] }];
}

/** Issue 5, section 2.5.1, and Issue 6, section 6.3: up to 6 GHz, by the table. */
function sarExemption(edition: IsedEdition, ranges: readonly FrequencyRange[], distanceCm: number): Exemption {
  const column = columnFor(edition.sarTable, distanceCm);
  const { thresholdMw, atMhz, confirmed } = lowestCell(column, ranges);
  const notes: NoteCode[] = [];
  if (!confirmed) notes.push('unverified-table');
  if (column.cells.every((row) => row.frequencyMhz < highestMhz(ranges))) notes.push('sar-row-held');

  const caveats = confirmed ? [] : sarTableCaveats(edition);
  const onCells = ranges.every(
    ({ lowMhz, highMhz }) => lowMhz === highMhz && column.cells.some(({ frequencyMhz }) => frequencyMhz === lowMhz),
  );
  if (!onCells) caveats.push(edition.unconfirmed.betweenCells);
  return { name: 'sar', thresholdMw, atMhz, basis: HIGHER_OF_CONDUCTED_AND_EIRP, sumWeight: 1, notes, caveats };
}

/** Notice 2021-DRS0005: from 6 to 30 GHz, at most 1 mW. */
const oneMilliwattExemption = ({ oneMwSumWeight, unconfirmed }: IsedEdition): Exemption => ({
  name: '1mw',
  thresholdMw: 1,
  atMhz: undefined,
  basis: HIGHER_OF_CONDUCTED_AND_EIRP,
  sumWeight: oneMwSumWeight,
  notes: [],
  caveats: unconfirmed.oneMw ? [unconfirmed.oneMw] : [],
});

/** A medical implant: at most 1 mW, and nothing else. */
const implantExemption = (edition: IsedEdition): Exemption => ({
  ...oneMilliwattExemption(edition),
  sumWeight: 1,
  notes: ['unconfirmed-implant-limit'],
  caveats: [edition.unconfirmed.implant],
});

function portableExemption(edition: IsedEdition, ranges: readonly FrequencyRange[], distanceCm: number): Exemption {
  const oneMw = oneMilliwattExemption(edition);
  const sarRanges = ranges
    .filter(({ lowMhz, highMhz }) => lowMhz < SAR_UP_TO_MHZ || highMhz === SAR_UP_TO_MHZ)
    .map(({ lowMhz, highMhz }) => ({ lowMhz, highMhz: Math.min(highMhz, SAR_UP_TO_MHZ) }));
  if (sarRanges.length === 0) return oneMw;

  const sar = sarExemption(edition, sarRanges, distanceCm);
  if (highestMhz(ranges) <= SAR_UP_TO_MHZ) return sar;
  // The band lies across 6 GHz, and each side has its own.
  const thresholdMw = Math.min(sar.thresholdMw, oneMw.thresholdMw);
  return { ...sar, name: 'sar+1mw', thresholdMw, atMhz: undefined, caveats: [...sar.caveats, ...oneMw.caveats] };
}

export function isedExemptions(
  edition: IsedEdition,
  ranges: readonly FrequencyRange[],
  bodyPart: BodyPart,
  distanceCm: number,
): Exemption[] {
  if (distanceCm >= MOBILE_DISTANCE_CM && bodyPart !== 'implant') return eirpExemption(edition, ranges);
  // Up to 10 MHz the nerve-stimulation limits apply as well, and no exemption by power lifts them.
  if (lowestMhz(ranges) <= FIELDS_DECIDE_UP_TO_MHZ || highestMhz(ranges) > ONE_MW_UP_TO_MHZ) return [];
  // The allowance for limbs is unconfirmed, so an extremity is held to the same table as the body.
  return [bodyPart === 'implant' ? implantExemption(edition) : portableExemption(edition, ranges, distanceCm)];
}
