import type { ObjectInfo, Store } from '../storage/store.ts';

const SUMMARY_FILE = 'summary.json';

/** The summary of each folder directly under this one, newest first. A folder that has none is not finished. */
export async function summariesUnder(results: Store, folder: string): Promise<(ObjectInfo & { folder: string })[]> {
  const found = [];
  for await (const object of results.list(folder)) {
    const [name, file, ...deeper] = object.key.slice(folder.length).split('/');
    if (file === SUMMARY_FILE && deeper.length === 0) found.push({ ...object, folder: `${folder}${name ?? ''}/` });
  }
  return found.reverse().sort((a, b) => +b.modifiedAt - +a.modifiedAt);
}
