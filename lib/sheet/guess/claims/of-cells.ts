/** What the cells of a table's rows say, beyond the inputs that they hold. */
import { memoised, memoisedForCells } from '../../../memo.ts';
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import { familiesIn, holdsValue, isBlank } from '../../lexicon/index.ts';
import {
  addressOf,
  bears,
  type Claim,
  FREQUENCY_ROLES,
  GAIN_ROLES,
  hasRole,
  isDeclared,
  isDoubtful,
  isFreeText,
  isLabel,
  isMeasure,
  LEVEL_ROLES,
  type Meaning,
  positionOf,
  type Role,
  type TableRecord,
  textIn,
} from '../../reading/index.ts';
import { type Column, says } from '../columns/index.ts';
import type { Statement } from '../prose/index.ts';
import { CELL_RULES, doubtfulAs } from './cell-rules.ts';
import { type Bearing, claimOf, isOneOf, type Subject } from './placed.ts';

/** For each thing that a label may speak of, the columns that settle it once they are declared. */
const SETTLED_BY: Partial<Record<Meaning['is'], readonly Role[]>> = {
  power: LEVEL_ROLES,
  radiated: LEVEL_ROLES,
  'in-watts': LEVEL_ROLES,
  gain: GAIN_ROLES,
  frequency: FREQUENCY_ROLES,
  tolerance: ['tolerance'],
  separation: ['distance'],
  length: ['distance'],
  'near-body': ['distance'],
  implant: ['body-part'],
  reflection: ['reflection'],
};

/** Our own label is taken at its word, so it is searched only for what no declared column settles. A description is prose. */
function isOpen({ meaning }: Statement, column: Column, columns: readonly Column[]): boolean {
  if (!isDeclared(column) || column.role === 'description') return true;
  return bears(meaning) && !hasRole(columns.filter(isDeclared), SETTLED_BY[meaning.is] ?? []);
}

/** A separation or a gain in a label may be lower than what would be assumed without it. */
const mayLower = ({ meaning }: Statement): boolean =>
  meaning.is === 'gain' ||
  meaning.is === 'frequency' ||
  (meaning.is === 'separation' && meaning.cm > MOBILE_DISTANCE_CM);

const OF_ALL_ROWS = /\b(?:all|every) (?:\w+ )?(?:modes?|powers?|rows?|radios?|bands?|channels?|values|figures)\b/i;
const OPTIONAL = /\b(?:optional|also|alternat\w+)\b/i;

/** Whether what a row's note says may hold for the rest of its product. */
function isOfProduct({ meaning }: Statement, text: string, columns: readonly Column[]): boolean {
  if (!bears(meaning) || meaning.is === 'chain-name') return false;
  if (OF_ALL_ROWS.test(text)) return true;
  // Where one of a product's radios is worn, the others are too.
  const isNear =
    (meaning.is === 'near-body' && meaning.how === 'stated') ||
    (meaning.is === 'separation' && meaning.cm < MOBILE_DISTANCE_CM);
  return isNear ? !hasRole(columns, ['distance']) : meaning.is === 'gain' && OPTIONAL.test(text);
}

interface Said {
  readonly statement: Statement;
  readonly bearing: Bearing;
}

const NOTHING: readonly Said[] = [];

/** Undefined for a column that no rule is for. */
function searcherOf(
  column: Column,
  { tab, table, columns, decimalMark, about }: Subject,
  isBeside: boolean,
): ((text: string) => readonly Said[]) | undefined {
  const place = { column, columns, decimalMark };
  const rules = CELL_RULES.filter((rule) => rule.isFor(place));
  if (rules.length === 0) return undefined;
  const { role, heading } = column;
  // A question is then about the one text, since an answer for the whole column would silence the next note too.
  const speaksForItself = isLabel(role) || isMeasure(role) || (role === 'unknown' && says(column, 'note'));
  const canSupply = !doubtfulAs(column) && role !== 'product' && role !== 'unrelated';
  // No guess has a say in a sheet that is all in our own columns, unless it is to hold a verdict back.
  const onlyHoldsBack =
    columns.every((one) => isDeclared(one) || (one.heading === '' && !table.evidence.isFilled(one))) &&
    hasRole(columns, [...FREQUENCY_ROLES, 'band']);
  const reachesProduct = table.layout === 'rows' && isFreeText(role) && !isBeside;

  function search(cell: string): readonly Said[] {
    const text = cell.trim();
    if (isBlank(text)) return NOTHING;
    const found: Statement[] = [];
    for (const rule of rules) for (const statement of rule.read(text, place)) found.push(statement);
    if (found.length === 0) return NOTHING;

    const isIgnored = speaksForItself && tab.declarations.ignores(text);
    const statements = found.filter(
      (one) =>
        isOpen(one, column, columns) &&
        !(onlyHoldsBack && isOneOf(one, 'apart')) &&
        (!isIgnored || isOneOf(one, 'value')),
    );
    const ofColumn = speaksForItself
      ? undefined
      : { heading, mappable: isDoubtful(role) && holdsValue(text) && !/^[<≤]/.test(text) };
    return statements.flatMap((statement): Said[] => {
      const supplies = canSupply && !(onlyHoldsBack && mayLower(statement));
      const own: Bearing = {
        ...about,
        scope: { to: 'own-row' },
        supplies,
        column: ofColumn,
        unlessComputed: column.formerly && true,
      };
      const ofProduct: Bearing[] =
        reachesProduct && isOfProduct(statement, text, columns)
          ? [{ ...about, scope: { to: 'own-product' }, supplies: false }]
          : [];
      return [own, ...ofProduct].map((bearing) => ({ statement, bearing }));
    });
  }
  // Figures repeat, but they are too many and too much alike for the slots alone.
  return memoisedForCells(isMeasure(role) ? memoised(search) : search);
}

/** Takes a table's records. `side` are the columns of a list beside it. */
export function cellClaimsFinder(
  subject: Subject,
  side: readonly Column[],
): (records: readonly TableRecord[]) => Claim[] {
  const { tab, columns } = subject;
  const searched = columns.flatMap((column) => {
    const search = searcherOf(column, subject, side.includes(column));
    return search ? [{ index: column.index, search }] : [];
  });
  const names = columns.filter(({ role }) => role === 'radio' || role === 'technology');

  function claimIn(record: TableRecord, index: number, { statement, bearing }: Said): Claim {
    const text = textIn(record, { index });
    const { tab: ownTab, cell } = positionOf(addressOf(record, index), tab.name);
    // An antenna is for the radio in whose row it stands.
    const isOfRadio =
      bearing.scope.to === 'own-product' && isOneOf(statement, 'gain') && !statement.kinds && !OF_ALL_ROWS.test(text);
    const kinds = isOfRadio ? familiesIn(names.map((name) => textIn(record, name)).join(' ')) : [];
    return claimOf(kinds.length > 0 ? { ...statement, kinds } : statement, { tab: ownTab, cell, text }, bearing);
  }

  return (records) => {
    const claims: Claim[] = [];
    // Many rows may take one line of a list.
    const seen = new Set<string>();
    for (const record of records) {
      for (const { index, search } of searched) {
        const said = search(record.cells[index] ?? '');
        const address = said.length > 0 ? record.addresses?.[index] : undefined;
        if (address !== undefined && (address === '' || seen.has(address))) continue;
        if (address !== undefined) seen.add(address);
        for (const one of said) claims.push(claimIn(record, index, one));
      }
    }
    return claims;
  };
}
