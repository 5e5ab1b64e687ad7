/** Under `Model` or `Device`, a table may list the modules of one product and not products of their own. */
import { ALONE } from '../../rules/sums/index.ts';
import { namesPart } from '../lexicon/index.ts';
import { anyClaim, has } from '../reading/index.ts';
import type { PartContext } from './context.ts';
import type { RowCells } from './cursor.ts';
import type { Labels } from './labels.ts';

/** Whether the file says of a row that it transmits with others, which its own "product" does not have. */
export function modulesTest({ columns, products }: PartContext): (row: RowCells, labels: Labels) => boolean {
  if (!columns.some((column) => has(column, 'may-be-modules'))) return () => false;
  return ({ claims }, { product, sets, identification }) => {
    const speaks =
      (sets.length > 0 && sets[0] !== ALONE) ||
      anyClaim(claims, 'together') ||
      anyClaim(claims, 'one-product') ||
      [product, identification.description ?? ''].some(namesPart);
    return speaks && !products.survey().hasSeveralRadios;
  };
}
