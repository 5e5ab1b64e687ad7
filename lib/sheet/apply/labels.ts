/** A row's names: of its device, its radio and the sets that it is in. */
import { memoised } from '../../memo.ts';
import { clip, familiesIn, isBlank, isFormulaError, saysNo, saysYes, setsIn } from '../lexicon/index.ts';
import type { Column, Role } from '../guess/columns/index.ts';
import { ANY_HOST, IDENTIFICATION_FIELDS, type Identification } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import { FORMULA_ERROR, NONE, type RowCells } from './cursor.ts';

export interface Labels {
  readonly product: string;
  readonly variant: string;
  readonly host: string;
  readonly radio: string;
  readonly sets: readonly string[];
  readonly technology: string;
  readonly band: string;
  readonly identification: Identification;
}

/** The device of the last row, which a blank name continues. One is shared by the tables of a tab. */
export interface DeviceAbove {
  product: string;
  variant: string;
}

/** These continue the name above, as a blank does. */
const DITTO = /^(?:["”〃]|''|ditto|idem|same|(?:same )?as above|同上)$/i;

const NO_IDENTIFICATION: Identification = {};

export function labelsReader(context: PartContext, above: DeviceAbove): (row: RowCells) => Labels {
  const columnOf = (role: Role): Column | undefined => context.columns.find((column) => column.role === role);
  const [product, variant, host, radio, simultaneous, technology, band] = (
    ['product', 'variant', 'host', 'radio', 'simultaneous', 'technology', 'band'] as const
  ).map(columnOf);
  const grouping = [product, variant, radio, simultaneous].filter((column) => column !== undefined);
  const identifying = IDENTIFICATION_FIELDS.flatMap((field) => {
    const column = columnOf(field);
    return column ? [{ field, column }] : [];
  });
  const setCells = simultaneous
    ? context.table.records.map(({ cells }) => cells[simultaneous.index]?.trim() ?? '')
    : [];
  const amongFlags = setCells.every((text) => isBlank(text) || saysYes(text) || saysNo(text));
  const setsOf = memoised((text: string) => setsIn(text, amongFlags));
  const bannerNames = memoised((text: string) => (familiesIn(text).length > 0 ? 'radio' : 'other'));
  // A form that is repeated for each radio names its product once.
  const isForm = context.table.layout === 'form';
  const mayBeInAny = !product && context.contents.namesProducts();
  let lastBanner: unknown;

  /** "NA" is North America here, so only dashes and N/A count as blank. */
  function nameIn(row: RowCells, column: Column | undefined): string {
    const text = row.raw(column);
    if (text === '' || text === 'NA' || text === above.product) return text;
    return isBlank(text) || DITTO.test(text) ? '' : text;
  }

  function identificationOf(row: RowCells): Identification {
    const given = identifying.filter(({ column }) => row.text(column));
    return Object.fromEntries(given.map(({ field, column }) => [field, row.text(column)]));
  }

  return (row) => {
    for (const column of grouping) if (isFormulaError(row.raw(column))) row.refuse(column, FORMULA_ERROR);
    const { banner } = row.record;
    const bannerKind = banner && bannerNames(banner.text);
    // A banner over rows that name no product is their product's name.
    const opensProduct = product && banner !== lastBanner && bannerKind === 'other' && !banner?.text.includes(':');
    lastBanner = banner;
    const named = nameIn(row, product) || (opensProduct && !above.product ? (banner?.text ?? '') : '');
    if (named) above.product = named;
    above.variant = nameIn(row, variant) || (named || !(variant || isForm) ? '' : above.variant);
    if (product && !above.product) row.notes.push('product-from-file');

    const sets = row.text(simultaneous);
    return {
      product: ((product || isForm) && above.product) || context.defaultProduct,
      variant: above.variant,
      host: row.text(host) || (mayBeInAny && !(isForm && above.product) ? ANY_HOST : ''),
      radio: row.text(radio),
      sets: sets ? setsOf(sets) : NONE,
      technology:
        row.raw(technology) ||
        (banner && (bannerKind === 'radio' || !product) ? clip(banner.text.replace(/:$/, '')) : context.partName),
      band: row.raw(band),
      identification: identifying.length === 0 ? NO_IDENTIFICATION : identificationOf(row),
    };
  };
}
