/** Who may touch which key. The function's role reaches every team, so this is all that keeps them apart. */
import { ALL_TEAMS_GROUP, foldersOfTeam, NO_TEAM, SHEETS_PREFIX, SWEEPS_PREFIX } from '../names.ts';
import { MAX_KEY_BYTES } from '../storage/store.ts';

export interface Member {
  readonly name: string;
  /** Theirs. For one who sees all, every team and then `none`. */
  readonly teams: readonly string[];
  readonly seesAll: boolean;
}

export type Bucket = 'uploads' | 'results';

/** A group that is no team of the stack's gives nothing: one named `catalog` would reach every team's sheets. */
export function memberOf(name: string, groups: readonly string[], teams: readonly string[]): Member {
  const seesAll = groups.includes(ALL_TEAMS_GROUP);
  return { name, seesAll, teams: seesAll ? [...teams, NO_TEAM] : teams.filter((team) => groups.includes(team)) };
}

/** A browser or a proxy would resolve these, and so reach another key than the one that was checked. */
const hasOddSegment = (key: string): boolean => /(?:^|\/)(?:\/|\.\.?(?:\/|$))/.test(key);

/** `key` may be a folder, which ends in a slash. Each prefix has its own, so `radios/` is not `radios-eu/`. */
export function mayTouch({ teams, seesAll }: Member, bucket: Bucket, key: string): boolean {
  if (hasOddSegment(key) || Buffer.byteLength(key) > MAX_KEY_BYTES) return false;
  const folders = seesAll ? [''] : teams.flatMap(foldersOfTeam);
  const prefixes =
    bucket === 'uploads'
      ? folders
      : [...folders.map((folder) => SHEETS_PREFIX + folder), ...(seesAll ? [SWEEPS_PREFIX] : [])];
  return prefixes.some((prefix) => key.startsWith(prefix));
}
