/** The little that the jobs need from storage. A folder and S3 both provide it. Keys use `/` and are never encoded. */

/** S3 refuses even to look for a longer key. */
export const MAX_KEY_BYTES = 1024;

export interface ObjectInfo {
  readonly key: string;
  readonly sizeBytes: number;
  /** Changes whenever the content does. No quotes. */
  readonly etag: string;
  readonly modifiedAt: Date;
  readonly versionId?: string | undefined;
}

/** Each chunk is only lent: its memory may be used again as soon as the next is asked for. */
export type Body = Uint8Array | AsyncIterable<Uint8Array>;

/** Write only if the key is absent, or only if it still holds the object that was read. */
export type WriteCondition = { readonly ifAbsent: true } | { readonly ifEtag: string };

export interface Store {
  /** Where a key is, for people: a path or an `s3://` address. */
  locate(key: string): string;
  /** Undefined if there is no such object. */
  stat(key: string, versionId?: string): Promise<ObjectInfo | undefined>;
  /** Exactly that object and all of it, or an error: `ObjectChangedError` if it has been replaced or deleted. */
  read(object: ObjectInfo): AsyncIterable<Uint8Array>;
  /**
   * All or nothing: if `body` throws, nothing appears under the key and that error is thrown. False if the condition
   * did not hold.
   */
  write(key: string, body: Body, condition?: WriteCondition): Promise<boolean>;
  /** Does nothing if there is no such object. */
  remove(key: string): Promise<void>;
  /** In key order. `prefix` is empty or ends in `/`; `shallow` leaves out what is in folders below it. */
  list(prefix: string, options?: { readonly shallow?: boolean }): AsyncIterable<ObjectInfo>;
}

export class ObjectChangedError extends Error {
  override readonly name = 'ObjectChangedError';

  constructor(location: string) {
    super(`${location} was replaced or deleted before it had been read.`);
  }
}

/** Two conditional writes collided, and this one's body cannot be sent twice. Whatever made it must start again. */
export class WriteConflictError extends Error {
  override readonly name = 'WriteConflictError';

  constructor(location: string) {
    super(`Another write to ${location} was under way.`);
  }
}
