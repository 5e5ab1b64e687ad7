/** Which of a product's radios can be on at once. */
import { addToGroup } from '../../grouped-by.ts';
import type { NoteCode } from '../notes.ts';
import { byRadio, type Radios, type Source } from './source.ts';

/** The set of a row that is declared to transmit with no other. */
export const ALONE = 'no';

/** "LTE is on with Wi-Fi", read as set names, would put each radio in a set of its own and sum nothing. */
function setsNameRadios(named: ReadonlyMap<string, readonly Source[]>, sources: readonly Source[]): boolean {
  const radios = new Set(sources.map((source) => source.radio.toLowerCase()));
  const lacking = (name: string, members: readonly Source[]): boolean =>
    radios.has(name) && !members.some((source) => source.radio.toLowerCase() === name);
  return [...named].some(([name, members]) => lacking(name, members));
}

export function setsOf(sources: readonly Source[], notes: Set<NoteCode>): Radios[] {
  if (sources.every(({ sets }) => sets.length === 0)) return [byRadio(sources)];
  const named = new Map<string, Source[]>();
  for (const source of sources) for (const name of source.sets) addToGroup(named, name, source);
  if (setsNameRadios(named, sources)) {
    notes.add('sets-name-radios');
    return [byRadio(sources)];
  }
  const inEverySet = sources.filter((source) => source.sets.length === 0);
  const sets = [...named]
    .flatMap(([name, members]) => (name === ALONE ? byRadio(members) : [members]))
    .map((members) => byRadio([...members, ...inEverySet]));
  // It may be meant, but it is also what a slip in the set names looks like.
  if (sets.every((set) => set.length === 1) && byRadio(sources).length > 1) notes.add('never-together');
  return sets;
}
