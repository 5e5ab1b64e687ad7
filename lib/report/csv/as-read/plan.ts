/** A first pass over a sheet. A row's line depends on its product's sum, which is known only once the sheet has ended. */
import { addToGroup } from '../../../grouped-by.ts';
import { deviceKey } from '../../../evaluation/device-key.ts';
import { inheritedBeside } from '../../../evaluation/grouping.ts';
import type { ProductWorking } from '../../../evaluation/ledger/ledger.ts';
import { DEFAULT_SETTINGS, type OwnSettings, type Settings } from '../../../evaluation/settings.ts';
import { walkSheet } from '../../../evaluation/walk-sheet.ts';
import { assessor } from '../../../rules/assess.ts';
import { ruleSetOf } from '../../../rules/rule-set.ts';
import type { Verdict } from '../../../rules/verdict.ts';
import { anyClaim, columnsIn, hasRole, type Reading, type Sheet, type SheetRow } from '../../../sheet/index.ts';
import { COLUMNS, type Column, lineOf } from './cells.ts';
import { questionsOfProduct, questionsOfRow } from './questions.ts';
import { AS_WRITTEN, type RadioNamer, radioNamer } from './radios.ts';

export interface ProductPlan {
  readonly product: string;
  readonly variant: string;
  readonly verdict: Verdict;
  readonly nameRadio: RadioNamer;
  readonly questions: readonly string[];
}

/** A product under whose name another's rows are repeated, since the user has said that they are part of it. */
interface Borrower {
  readonly plan: ProductPlan;
  readonly takes: (row: SheetRow) => boolean;
}

export interface Plan {
  /** Only those that some row fills: beside a column for the gain, a row with no gain would be invalid. */
  readonly columns: readonly Column[];
  /** Both by device key. */
  readonly products: ReadonlyMap<string, ProductPlan>;
  readonly borrowers: ReadonlyMap<string, readonly Borrower[]>;
  readonly invalidRows: number;
  /** Under `strict`, a guess must not come to pass by being written down. */
  readonly isUnconfirmed: boolean;
  /** What no column can say, for the file's own settings. Undefined where there is nothing. */
  readonly settings: OwnSettings | undefined;
}

function settingsLeft(settings: Settings, anyShared: boolean): OwnSettings | undefined {
  const { isedIssue, fccMethod, takeTurns, transmitTogether } = settings;
  const left = {
    ...(isedIssue !== DEFAULT_SETTINGS.isedIssue && { isedIssue }),
    ...(fccMethod !== undefined && { fccMethod }),
    ...(takeTurns !== undefined && { takeTurns }),
    ...(transmitTogether === false && anyShared && { transmitTogether }),
  };
  return Object.keys(left).length > 0 ? left : undefined;
}

/** By the key of each device that lends rows, which of them this product takes. */
function loansTo({ sources, sharedWith, base }: ProductWorking): Map<string, Borrower['takes']> {
  const loans = new Map<string, Borrower['takes']>(sharedWith.map((key) => [key, () => true]));
  if (base !== undefined && !loans.has(base)) loans.set(base, inheritedBeside(sources.plain));
  return loans;
}

const speaksOfChains = ({ claims, tables }: Reading): boolean =>
  anyClaim(claims, 'chains') || tables.some((table) => hasRole(columnsIn(table), ['chains', 'directional-gain']));

export async function planOf(sheet: Sheet, settings: Settings): Promise<Plan> {
  const assess = assessor(ruleSetOf(settings, sheet.regimes));
  const filled = new Set<Column>(['product', 'open_question']);
  const asked = new Map<string, Set<string>>();
  const inDoubt = new Set<string>();
  let invalidRows = 0;

  const ledger = await walkSheet(sheet, settings, (outcome) => {
    const { row } = outcome;
    const key = deviceKey(row.product, row.variant);
    const line = { ...lineOf(row, settings), radio: row.radio, simultaneous: row.sets.join() };
    for (const column of COLUMNS) if ((line[column] ?? '') !== '') filled.add(column);
    if (outcome.worst) inDoubt.add(key);
    if (!row.transmitter) invalidRows++;
    else
      for (const text of questionsOfRow(outcome, assess))
        asked.set(key, (asked.get(key) ?? new Set<string>()).add(text));
  });

  const products = new Map<string, ProductPlan>();
  const borrowers = new Map<string, Borrower[]>();
  let anyShared = false;
  for (const working of ledger.workings()) {
    const { product, variant, verdict } = working.outcome;
    const key = deviceKey(product, variant);
    const loans = settings.transmitTogether ? [...loansTo(working)] : [];
    const sharesRowInDoubt = loans.some(([lender]) => inDoubt.has(lender));
    const questions = questionsOfProduct(working, asked.get(key), settings, sharesRowInDoubt);
    const plan = { product, variant, verdict, nameRadio: radioNamer(working, settings), questions };

    products.set(key, plan);
    for (const [lender, takes] of loans) addToGroup(borrowers, lender, { plan, takes });
    if (plan.nameRadio !== AS_WRITTEN) filled.add('radio').add('simultaneous');
    anyShared ||= working.sources.shared.length > 0;
  }
  // Under the other name, a label such as "2x2 MIMO" would have the chains counted again.
  filled.delete(speaksOfChains(sheet.reading()) ? 'gain_dbi' : 'directional_gain_dbi');
  return {
    columns: COLUMNS.filter((column) => filled.has(column)),
    products,
    borrowers,
    invalidRows,
    isUnconfirmed: settings.strict === true && sheet.standing().basis === 'guessed',
    settings: settingsLeft(settings, anyShared),
  };
}
