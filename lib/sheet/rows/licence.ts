/** Whether a row that claims occupational limits is a radio to which the FCC grants them. */
import { isInUnlicensedBand } from '../../rules/fcc/unlicensed.ts';
import { type FrequencyRange, highestMhz } from '../../rules/transmitter.ts';
import { familiesIn } from '../cells/index.ts';
import { COLUMN_DOUBTS } from '../doubts/index.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

const UNLICENSED_KINDS = ['Wi-Fi', 'DECT'];
const SAYS_UNLICENSED =
  /\bun-?licen[cs]ed|licen[cs]e[- ](?:exempt|free)|\bu?pcs\b.*\b15d|\bupcs\b|\b15\.407|\blaa\b|\b(?:lte|nr)-u\b/i;
const SAYS_LICENSED = /(?<!\b(?:not?|non)[- ])\blicen[cs]ed\b/i;

/** Cellular bands overlap DECT's. One in a U-NII band is there without a licence, or "5G" stands for 5 GHz. */
const CELLULAR_BELOW_MHZ = 5000;

/** Undefined where the labels do not say. */
function isLicensed(label: string, ranges: readonly FrequencyRange[]): boolean | undefined {
  const kinds = familiesIn(label);
  if (SAYS_UNLICENSED.test(label) || kinds.some((kind) => UNLICENSED_KINDS.includes(kind))) return false;
  if (SAYS_LICENSED.test(label) || kinds.includes('radar') || kinds.includes('satellite')) return true;
  return kinds.includes('cellular') && highestMhz(ranges) < CELLULAR_BELOW_MHZ ? true : undefined;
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
    const licensed = isLicensed(`${radio} ${technology} ${band}`, ranges) ?? options.licensed;
    if (licensed === undefined)
      row.doubt(COLUMN_DOUBTS.unlicensed(claim.heading), row.placeOf(claim), { licensed: false });
    return licensed ?? true;
  };
}
