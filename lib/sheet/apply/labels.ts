/** A row's names: of its device, its radio and the sets that it is in. */
import { memoised } from '../../memo.ts';
import { clip, isBlank, isFormulaError, saysDitto, setsIn } from '../lexicon/index.ts';
import { has, type Role } from '../reading/index.ts';
import { ANY_HOST, IDENTIFICATION_FIELDS, type Identification } from '../sheet-row.ts';
import type { PartContext } from './context.ts';
import { type Column, FORMULA_ERROR, NONE, type RowCells } from './cursor.ts';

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
  const amongFlags = simultaneous !== undefined && has(simultaneous, 'yes-or-no');
  const setsOf = memoised((text: string) => setsIn(text, amongFlags));
  // A form that is repeated for each radio names its product once.
  const isForm = context.table.layout === 'form';
  const mayBeInAny = !product && context.namesProducts;
  const { product: ofTable } = context.table;
  // Names that may as well be of the parts of one product are given that product as their host.
  const commonHost = ofTable?.sure === false || (product && has(product, 'may-be-parts')) ? context.defaultProduct : '';
  let lastBanner: unknown;

  /** "NA" is North America here, so only dashes and N/A count as blank. */
  function nameIn(row: RowCells, column: Column | undefined): string {
    const text = row.raw(column);
    if (text === '' || text === 'NA' || text === above.product) return text;
    return isBlank(text) || saysDitto(text) ? '' : text;
  }

  function identificationOf(row: RowCells): Identification {
    const given = identifying.filter(({ column }) => row.text(column));
    return Object.fromEntries(given.map(({ field, column }) => [field, row.text(column)]));
  }

  return (row) => {
    for (const column of grouping) if (isFormulaError(row.raw(column))) row.refuse(column, FORMULA_ERROR);
    const { banner } = row.entry;
    // A banner over rows that name no product is their product's name.
    const opensProduct = product && banner !== lastBanner && banner?.names === 'section' && !banner.text.includes(':');
    lastBanner = banner;
    const named = nameIn(row, product) || (opensProduct && !above.product ? banner.text : '');
    if (named) above.product = named;
    above.variant = nameIn(row, variant) || (named || !(variant || isForm) ? '' : above.variant);
    if (product && !above.product) row.notes.push('product-from-file');

    const sets = row.text(simultaneous);
    return {
      product: ((product || isForm) && above.product) || (ofTable?.name ?? context.defaultProduct),
      variant: above.variant,
      host: row.text(host) || (mayBeInAny && !(isForm && above.product) ? ANY_HOST : commonHost),
      radio: row.text(radio),
      sets: sets ? setsOf(sets) : NONE,
      technology:
        row.raw(technology) ||
        (banner && (banner.names === 'radio' || !product) ? clip(banner.text.replace(/:$/, '')) : context.partName),
      band: row.raw(band),
      identification: identifying.length === 0 ? NO_IDENTIFICATION : identificationOf(row),
    };
  };
}
