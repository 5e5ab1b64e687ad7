/** Enters rows in the survey of their products. */
import { memoised } from '../../memo.ts';
import type { FrequencyRange } from '../../rules/transmitter.ts';
import { familiesIn } from '../lexicon/index.ts';
import { has } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import { NONE, RowCells } from './cursor.ts';
import type { Entry } from './entries.ts';
import { frequencyReader } from './frequency.ts';
import { type DeviceAbove, labelsReader } from './labels.ts';
import { marketsReader } from './markets.ts';
import { mergedCellsFiller } from './merged-cells.ts';
import { chainKeyOf, ownClaimsOf } from './own-claims.ts';
import type { Listed, Survey } from './products.ts';

/** One module often has both. */
const radioOfKinds = memoised((label: string) =>
  [...new Set(familiesIn(label).map((kind) => (kind === 'Bluetooth' ? 'Wi-Fi' : kind)))].join(),
);

export function surveyor(context: PartContext, above: DeviceAbove, survey: Survey): (entry: Entry) => void {
  const { columns, table, partName } = context;
  const fillMerged = mergedCellsFiller(context);
  const [readLabels, readFrequency] = [labelsReader(context, above), frequencyReader(context)];
  const readMarkets = marketsReader(context);
  const unread = columns.filter((column) => has(column, 'may-name-radio'));
  const listedOf = memoised((ranges: readonly FrequencyRange[]) =>
    memoised((label: string): Listed => ({ label, ranges })),
  );

  return (source) => {
    const entry = fillMerged(source)?.entry ?? source;
    const row = new RowCells(entry, context);
    const labels = readLabels(row);
    row.claims = ownClaimsOf(row, context.claims);
    const ranges = readFrequency(row, labels) ?? NONE;
    // A cell that says something is a note, and may speak of a radio that the product lacks.
    const names = unread
      .filter((column) => !entry.claims?.some(({ index }) => index === column.index))
      .map((column) => row.text(column));
    const label = [
      labels.radio,
      labels.technology,
      labels.band,
      entry.banner?.text,
      partName,
      table.radio,
      ...names.filter(namesRadio),
    ].join(' ');

    for (const regime of readMarkets(row).regimes) survey.regimes.add(regime);
    const product = survey.of(labels.product);
    const listed = listedOf(ranges)(label);
    if (!product.listed.includes(listed)) product.listed.push(listed);
    const radio = labels.radio || radioOfKinds(`${label} ${labels.product}`);
    survey.hasSeveralRadios ||= (product.radio ??= radio) !== radio;

    for (const { claim } of entry.claims ?? NONE) {
      if (claim.scope.to !== 'own-product') continue;
      product.share({ claim, row: entry.number, variant: labels.variant });
      survey.sharesClaims = true;
    }
    for (const claim of row.claims) {
      if (claim.meaning.is !== 'chain-name') continue;
      const chains = (product.chains ??= new Map<string, Set<string>>());
      const key = chainKeyOf(claim, labels, ranges);
      chains.set(key, (chains.get(key) ?? new Set<string>()).add(claim.meaning.name));
    }
  };
}

const namesRadio = memoised((text: string) => familiesIn(text).length > 0);
