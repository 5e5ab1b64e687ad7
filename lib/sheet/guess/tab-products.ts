/** A workbook with a tab for each product, and no column that names one. */
import { familiesIn, isBandHeading, numberedRadioIn, rangesOfBand } from '../lexicon/index.ts';
import { hasOurNames, hasRole, type TableReading } from '../reading/index.ts';
import type { Subject } from './claims/index.ts';
import { meaningOf } from './columns/index.ts';
import type { Tab } from './layout/index.ts';
import { saysAnything } from './prose/index.ts';

/** What else tabs are made for: a part, a regime, a stage of the work, or nothing in particular. */
const NAMES_NO_PRODUCT =
  /^(?:sheet|tabelle|feuil(?:le)?|hoja|table|tab|page|data|list)? ?\d*$|\b(?:board|module|card|modem|radios?|ant(?:enna)?s?|chain|port|tx\d?|main|aux|primary|secondary|fcc|ised|ic|us|usa|canada|eu|mpe|low|mid|high|uplink|downlink|sub-?ghz|bands?|modes?|part \d)\b/i;

const mayNameProduct = (name: string): boolean =>
  !NAMES_NO_PRODUCT.test(name) &&
  familiesIn(name).length === 0 &&
  numberedRadioIn(name) === undefined &&
  !isBandHeading(name) &&
  rangesOfBand(name, '') === undefined &&
  !/\d ?[gm]hz/i.test(name) &&
  (meaningOf(name).role === 'unknown' || saysAnything(name));

/**
 * Where each tab's rows name their own radios, the tab is a product. They may as well be the parts of a single one if
 * they do not, if two names start alike (`Falcon front`, `Falcon rear`), or if a cover is about them all. Then their sum
 * is asked about.
 */
export function productsOfTabs(all: readonly Tab[], subjects: readonly Subject[]): Map<Tab, TableReading['product']> {
  const inTables = subjects.filter(({ table }) => table.layout !== 'stray' && table.layout !== 'given');
  const tabs = [...new Set(inTables.map(({ tab }) => tab))];
  const areUnnamed = inTables.every(({ columns }) => !hasRole(columns, ['product']) && !hasOurNames(columns));
  const namesRadios = inTables.every(({ columns }) => hasRole(columns, ['radio', 'technology', 'band']));
  if (tabs.length < 2 || !areUnnamed || !namesRadios || !tabs.every(({ name }) => mayNameProduct(name)))
    return new Map();
  const firstWords = new Set(tabs.map(({ name }) => name.toLowerCase().split(/[^\p{L}\d]+/u)[0]));
  const hasCover = all.some((tab) => !tabs.includes(tab) && tab.rows.length > 0);
  const sure =
    firstWords.size === tabs.length && !hasCover && inTables.every(({ columns }) => hasRole(columns, ['radio']));
  return new Map(tabs.map((tab) => [tab, { name: tab.name, sure }]));
}
