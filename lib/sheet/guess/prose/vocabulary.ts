/** Terms that say what a figure in a sentence is about. */
import { wordSet } from '../../lexicon/index.ts';
import { NOT_A_SEPARATION, UNRELATED } from '../columns/index.ts';

export const NOT_THE_RADIOS = wordSet(UNRELATED);
export const SIZES = wordSet(`${NOT_A_SEPARATION} long wide tall x`);
export const RESULTS = wordSet('limit threshold margin exemption exclusion exempt legal regulatory');
export const TOLERANCES = wordSet('tolerance tuneup');
export const SURELY_RF = wordSet('tx rf conducted eirp erp radiated');
export const OF_THE_RADIO = new Set([
  ...SURELY_RF,
  ...wordSet('amplifier amp booster pa transmitter transmits radio tuneup'),
]);

/** "The power is below the 1 W limit" gives no figure of the product's. */
export const KEPT_UNDER_LIMIT =
  /\b(?:is|are) (?:well )?(?:below|under|within) the\b.*\blimit|\bno (?:power )?reduction is/;
