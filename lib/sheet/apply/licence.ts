/** Whether a row that claims occupational limits is a radio to which the FCC grants them. */
import { isInUnlicensedBand } from '../../rules/fcc/unlicensed.ts';
import { type FrequencyRange, highestMhz } from '../../rules/transmitter.ts';
import { familiesIn } from '../lexicon/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

const UNLICENSED_KINDS = ['Wi-Fi', 'DECT'];
const SAYS_UNLICENSED =
  /\bun-?licen[cs]ed|licen[cs]ed?[- ](?:exempt|free|assisted)|\bupcs\b|\b15\.407|\blaa\b|\b(?:lte|nr)-u\b/i;

/** This raises the limit, so it must be all that a cell says: a "mesh satellite" and "radar avoidance" are Wi-Fi's. */
const SAYS_LICENSED = /^(?:licen[cs]ed(?: (?:link|radio|backhaul|microwave))?|(?:weather |marine )?radar|vsat)$/i;

/** Band 1 overlaps DECT's. In a U-NII band these are there without a licence. */
const CELLULAR = /^(?:lte|umts|w-?cdma)\b/i;
const CELLULAR_BELOW_MHZ = 5000;

/** Undefined where the labels do not say. */
function isLicensed(labels: readonly string[], ranges: readonly FrequencyRange[]): boolean | undefined {
  const all = labels.join(' ');
  if (SAYS_UNLICENSED.test(all) || familiesIn(all).some((kind) => UNLICENSED_KINDS.includes(kind))) return false;
  const isCellular = highestMhz(ranges) < CELLULAR_BELOW_MHZ && labels.some((label) => CELLULAR.test(label));
  return isCellular || labels.some((label) => SAYS_LICENSED.test(label)) ? true : undefined;
}

/** Takes an occupational row. */
export function licenceReader({
  columns,
  options,
}: PartContext): (row: RowCells, labels: Labels, ranges: readonly FrequencyRange[]) => boolean {
  const claim = columns.find(({ role }) => role === 'population');
  return (row, { radio, technology, band }, ranges) => {
    // Outside those bands it makes no difference, unless a doubt adds one of them.
    if (!claim || !isInUnlicensedBand(ranges)) return false;
    const licensed = isLicensed([radio, technology, band], ranges) ?? options.licensed;
    if (licensed === undefined)
      row.doubt(COLUMN_DOUBTS.unlicensed(claim.heading), row.placeOf(claim), { licensed: false });
    return licensed ?? true;
  };
}
