import { randomUUID } from 'node:crypto';
import {
  type BigIntStats,
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open, readdir, realpath, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Body, ObjectChangedError, type ObjectInfo, type Store, type WriteCondition } from './store.ts';

const TEMPORARY = /^\.rf-exposure-(\d+)-[\da-f-]+\.tmp$/;

const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code;

function ignoreMissing(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
  throw error;
}

/** The change time and inode catch a copy that keeps the size and the modification time. */
const etagOf = (stats: BigIntStats): string =>
  [stats.size, stats.mtimeNs, stats.ctimeNs, stats.ino].map((part) => part.toString(36)).join('-');

const infoOf = (key: string, stats: BigIntStats): ObjectInfo => ({
  key,
  sizeBytes: Number(stats.size),
  etag: etagOf(stats),
  modifiedAt: stats.mtime,
});

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

async function removeAbandonedFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const pid = TEMPORARY.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) await rm(join(folder, name), { force: true });
  }
}

async function writeChunks(path: string, chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
  const file = openSync(path, 'w');
  try {
    for await (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

/**
 * A folder as a store. Write conditions are exact within one process; between processes they are best effort. Short calls
 * are synchronous: a sweep makes dozens for each sheet, and handing one to a thread costs more than the call.
 */
export function folderStore(root: string): Store {
  const locate = (key: string): string => join(root, key);
  const tidied = new Set<string>();

  function statKey(key: string): ObjectInfo | undefined {
    try {
      const stats = statSync(locate(key), { bigint: true, throwIfNoEntry: false });
      return stats?.isFile() ? infoOf(key, stats) : undefined;
    } catch (error) {
      ignoreMissing(error);
      return undefined;
    }
  }

  function commit(temporary: string, key: string, condition?: WriteCondition): boolean {
    const wanted = condition && 'ifEtag' in condition ? condition.ifEtag : undefined;
    if (condition && statKey(key)?.etag !== wanted) return false;
    renameSync(temporary, locate(key));
    return true;
  }

  async function* walk(prefix: string, shallow: boolean, above: readonly string[]): AsyncGenerator<ObjectInfo> {
    const folder = await realpath(locate(prefix)).catch(ignoreMissing);
    // A link to a folder above would never end.
    if (folder === undefined || above.includes(folder)) return;
    const names = (await readdir(folder)).filter((name) => !TEMPORARY.test(name));
    const entries = await Promise.all(
      names.map(async (name) => {
        const stats = await stat(join(folder, name), { bigint: true }).catch(ignoreMissing);
        return { key: prefix + name + (stats?.isDirectory() ? '/' : ''), stats };
      }),
    );
    for (const { key, stats } of entries.sort((a, b) => (a.key < b.key ? -1 : 1))) {
      // A broken link is listed, so that it is reported as unread and not passed over.
      if (!stats) yield { key, sizeBytes: 0, etag: 'missing', modifiedAt: new Date(0) };
      else if (stats.isFile()) yield infoOf(key, stats);
      else if (stats.isDirectory() && !shallow) yield* walk(key, false, [...above, folder]);
    }
  }

  return {
    locate,
    stat: (key) => Promise.resolve(key).then(statKey),
    async *read(object: ObjectInfo): AsyncGenerator<Uint8Array> {
      const path = locate(object.key);
      const file = await open(path).catch(ignoreMissing);
      if (!file) throw new ObjectChangedError(path);
      const checkUnchanged = (): void => {
        if (etagOf(fstatSync(file.fd, { bigint: true })) !== object.etag) throw new ObjectChangedError(path);
      };
      try {
        checkUnchanged();
        for (let left = object.sizeBytes; left > 0; ) {
          const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(Math.min(left, 1 << 16)));
          if (bytesRead === 0) throw new ObjectChangedError(path);
          left -= bytesRead;
          yield buffer.subarray(0, bytesRead);
        }
        checkUnchanged();
      } finally {
        await file.close();
      }
    },
    async write(key: string, body: Body, condition?: WriteCondition): Promise<boolean> {
      const folder = dirname(locate(key));
      const created = mkdirSync(folder, { recursive: true });
      if (!tidied.has(folder)) {
        tidied.add(folder);
        if (!created) await removeAbandonedFiles(folder);
      }
      const temporary = join(folder, `.rf-exposure-${String(process.pid)}-${randomUUID()}.tmp`);
      let renamed = false;
      try {
        await writeChunks(temporary, body instanceof Uint8Array ? [body] : body);
        renamed = commit(temporary, key, condition);
        return renamed;
      } finally {
        if (!renamed) await rm(temporary, { force: true });
      }
    },
    remove: (key: string): Promise<void> => rm(locate(key), { force: true }),
    list: (prefix, options): AsyncIterable<ObjectInfo> => walk(prefix, options?.shallow ?? false, []),
  };
}
