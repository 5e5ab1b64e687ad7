/** A table's headings: first what is declared, by one of our own names or by the user, and only then what is guessed. */
import { sameHeading, scalarUnitIn, type Unit, unitWithSymbol } from '../../lexicon/index.ts';
import { wordsIn } from '../../lexicon/language.ts';
import { type NamedColumn, OWN_COLUMNS, quantityOf, type Role, SCALAR_OF, WITHOUT_UNIT } from '../../reading/index.ts';
import type { Column, Heading } from './column.ts';
import { meaningOf, unitsFor } from './match.ts';

export type HeadingMap = Readonly<Record<string, string>>;

/** The same words, where one of the two has no unit. */
function sameButForUnit(a: string, b: string): boolean {
  const [one, other] = [wordsIn(a), wordsIn(b)];
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  return (
    one.words.length > 0 &&
    one.words.join() === other.words.join() &&
    digitsOf(a) === digitsOf(b) &&
    (one.units.length === 0 || other.units.length === 0 || one.units.join() === other.units.join())
  );
}

/** Of a table's headings, those that a mapping names: the exact one, or failing that, those alike but for a unit. */
export function headingsNamedBy(mapped: string, headings: readonly string[]): string[] {
  const exact = headings.filter((heading) => sameHeading(heading, mapped));
  return exact.length > 0 ? exact : headings.filter((heading) => sameButForUnit(heading, mapped));
}

function declared({ role, unit, trait }: NamedColumn, rule: string): Heading {
  const quantity = quantityOf(role);
  const units = [quantity && unit && unitWithSymbol(quantity, unit)].filter((found) => typeof found === 'object');
  return { role, units, confidence: 'declared', rank: 0, terms: new Set(), rule, traits: trait && [trait] };
}

/** A time, SAR or density has one column name for all its units, so the unit that ends its heading always wins. */
function scalarUnitsOf(role: Role, heading: string): Unit[] {
  const scalar = SCALAR_OF[role];
  const [last = ''] = /[([][^()[\]]*[)\]]$|[^\s_,]{1,30}$/.exec(heading.trim().slice(-30)) ?? [];
  const symbol = scalar && scalarUnitIn(last, scalar);
  const factor = symbol && scalar.units[symbol];
  return factor ? [{ symbol, linear: true, large: scalar.large, convert: (value) => value * factor }] : [];
}

/** One of our own names, perhaps with a row of units under it. */
function ownHeading(text: string): Heading | undefined {
  const exact = OWN_COLUMNS.get(text.toLowerCase());
  if (exact) return declared(exact, 'own-name');
  const [name = '', ...rest] = text.split(' ');
  const own = rest.length === 1 ? OWN_COLUMNS.get(name.toLowerCase()) : undefined;
  const units = own ? scalarUnitsOf(own.role, text) : [];
  return own && units.length > 0 ? { ...declared(own, 'own-name'), units } : undefined;
}

/** The user's word that a column is `name`. `isWhole`: they gave the heading with its unit, so their unit wins. */
export function mappedHeading(heading: string, name: string, isWhole: boolean): Heading {
  const named = declared(OWN_COLUMNS.get(name) ?? WITHOUT_UNIT.get(name) ?? { role: 'ignored' }, 'mapping');
  const ownUnits = [...unitsFor(named.role, heading), ...scalarUnitsOf(named.role, heading)];
  const overrules = named.units.length > 0 && (ownUnits.length === 0 || isWhole);
  // A name with its unit says that this is the column; one without, that it is such a column too.
  return { ...named, units: overrules ? named.units : ownUnits, rank: WITHOUT_UNIT.has(name) ? 0 : -1 };
}

/** What each of a table's headings means. */
export function columnsOf(headings: readonly string[], map: HeadingMap = {}): Column[] {
  const mappings = Object.entries(map).map(([mapped, name]) => ({
    mapped,
    name,
    named: headingsNamedBy(mapped, headings),
  }));
  return headings.map((text, index) => {
    const heading = text.replace(/\s+/g, ' ');
    const naming = mappings.filter(({ named }) => named.includes(text));
    const mapping = naming.find(({ mapped }) => sameHeading(mapped, text)) ?? naming[0];
    if (mapping) return { ...mappedHeading(text, mapping.name, sameHeading(text, mapping.mapped)), index, heading };

    return { ...(ownHeading(text) ?? meaningOf(text)), index, heading };
  });
}
