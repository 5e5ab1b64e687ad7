import { createHash } from 'node:crypto';
import { ObjectChangedError, type ObjectInfo, type Store } from '../../lib/storage/store.ts';

export interface MemoryStore extends Store {
  /** Stores a new version, one second after the last. */
  put(key: string, content: string | Uint8Array): ObjectInfo;
  /** The current text under every key. */
  contents(): Record<string, string>;
}

/** A versioned bucket. */
export function memoryStore(): MemoryStore {
  const versions: { info: ObjectInfo; bytes: Buffer }[] = [];
  const current = new Map<string, (typeof versions)[number]>();
  const find = (key: string, versionId?: string) => (versionId ? versions[Number(versionId)] : current.get(key));

  function put(key: string, content: string | Uint8Array): ObjectInfo {
    const bytes = Buffer.from(content);
    const etag = createHash('md5').update(bytes).digest('hex');
    const modifiedAt = new Date(Date.UTC(2026, 0, 1, 0, 0, versions.length));
    const version = { info: { key, sizeBytes: bytes.length, etag, modifiedAt }, bytes };
    current.set(key, version);
    return { ...version.info, versionId: String(versions.push(version) - 1) };
  }

  return {
    put,
    contents: () => Object.fromEntries([...current].map(([key, { bytes }]) => [key, bytes.toString()])),
    locate: (key) => `memory://${key}`,
    stat(key, versionId) {
      const found = find(key, versionId);
      return Promise.resolve(found && { ...found.info, versionId });
    },
    async *read({ key, etag, versionId }) {
      const found = await Promise.resolve(find(key, versionId));
      if (found?.info.etag !== etag) throw new ObjectChangedError(key);
      const half = found.bytes.length >> 1;
      yield* [found.bytes.subarray(0, half), found.bytes.subarray(half)];
    },
    async write(key, body, condition) {
      const chunks = [];
      for await (const chunk of body instanceof Uint8Array ? [body] : body) chunks.push(Buffer.from(chunk));
      const bytes = Buffer.concat(chunks);
      const wanted = condition && 'ifEtag' in condition ? condition.ifEtag : undefined;
      if (condition && current.get(key)?.info.etag !== wanted) return false;
      put(key, bytes);
      return true;
    },
    remove(key) {
      current.delete(key);
      return Promise.resolve();
    },
    async *list(prefix, options) {
      for (const key of [...current.keys()].sort()) {
        const found = await Promise.resolve(current.get(key));
        if (found && key.startsWith(prefix) && !(options?.shallow && key.includes('/', prefix.length)))
          yield found.info;
      }
    },
  };
}
