/** A store that keeps its objects in memory, for where there is no disk. */
import { ObjectChangedError, type ObjectInfo, type Store } from './store.ts';

export interface MemoryStore extends Store {
  /** Bytes are kept and not copied, so they must not be changed afterwards. */
  put(key: string, content: string | Uint8Array): ObjectInfo;
  /** The current bytes under every key. */
  files(): Map<string, Uint8Array>;
}

export interface MemoryOptions {
  /** Keeps what is replaced or removed, as a versioned bucket does. By default it is let go. */
  readonly versioned?: boolean;
  /** By default every write has a new ETag, which spares hashing it. */
  readonly etagOf?: (bytes: Uint8Array) => string;
  readonly now?: () => Date;
}

interface Version {
  readonly info: ObjectInfo;
  readonly bytes: Uint8Array;
}

/** As from a disk, so that a long sheet streams and reports its progress. */
const CHUNK_BYTES = 1 << 16;

export function memoryStore({ versioned = false, etagOf, now = () => new Date() }: MemoryOptions = {}): MemoryStore {
  const current = new Map<string, Version>();
  const versions: Version[] = [];
  let writeCount = 0;

  const find = (key: string, versionId: string | undefined): Version | undefined =>
    versionId ? versions[Number(versionId)] : current.get(key);

  function put(key: string, content: string | Uint8Array): ObjectInfo {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const etag = etagOf?.(bytes) ?? String(++writeCount);
    const version = { info: { key, sizeBytes: bytes.length, etag, modifiedAt: now() }, bytes };
    current.set(key, version);
    return versioned ? { ...version.info, versionId: String(versions.push(version) - 1) } : version.info;
  }

  return {
    put,

    files: () => new Map([...current].map(([key, { bytes }]) => [key, bytes])),

    locate: (key) => `memory://${key}`,

    stat(key, versionId) {
      const found = find(key, versionId);
      return Promise.resolve(found && { ...found.info, versionId });
    },

    async *read({ key, etag, versionId }) {
      const found = await Promise.resolve(find(key, versionId));
      if (found?.info.etag !== etag) throw new ObjectChangedError(key);
      for (let at = 0; at < found.bytes.length; at += CHUNK_BYTES) yield found.bytes.subarray(at, at + CHUNK_BYTES);
    },

    async write(key, body, condition) {
      // Each chunk is copied, since a writer may use its buffer again.
      const chunks = [];
      for await (const chunk of body instanceof Uint8Array ? [body] : body) chunks.push(new Uint8Array(chunk));

      const wanted = condition && 'ifEtag' in condition ? condition.ifEtag : undefined;
      if (condition && current.get(key)?.info.etag !== wanted) return false;
      put(key, Buffer.concat(chunks));
      return true;
    },

    remove(key) {
      current.delete(key);
      return Promise.resolve();
    },

    async *list(prefix, options) {
      for (const key of [...current.keys()].sort()) {
        const found = await Promise.resolve(current.get(key));
        const tooDeep = options?.shallow && key.includes('/', prefix.length);
        if (found && key.startsWith(prefix) && !tooDeep) yield found.info;
      }
    },
  };
}
