import type * as z from 'zod';
import { ObjectChangedError, type ObjectInfo, type Store } from './store.ts';

const MAX_ATTEMPTS = 20;

export const jsonBytes = (value: unknown): Uint8Array => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

export async function readBytes(store: Store, object: ObjectInfo): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of store.read(object)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export async function readTagged<T>(
  store: Store,
  key: string,
  schema: z.ZodType<T>,
): Promise<{ value: T; etag: string } | undefined> {
  const object = await store.stat(key);
  if (!object) return undefined;
  const bytes = await readBytes(store, object);
  try {
    return { value: schema.parse(JSON.parse(bytes.toString())), etag: object.etag };
  } catch (cause) {
    throw new Error(`${store.locate(key)} is damaged or was written by something else. Move it away.`, { cause });
  }
}

/** Undefined if there is no such object. */
export const readJson = async <T>(store: Store, key: string, schema: z.ZodType<T>): Promise<T | undefined> =>
  (await readTagged(store, key, schema))?.value;

/** Compare-and-swap: writes `next` unless what is there is as new, whoever else is writing. */
export async function advanceJson<T>(
  store: Store,
  key: string,
  schema: z.ZodType<T>,
  next: T,
  isNewerThan: (current: T) => boolean,
): Promise<void> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      const current = await readTagged(store, key, schema);
      if (current && !isNewerThan(current.value)) return;
      if (await store.write(key, jsonBytes(next), current ? { ifEtag: current.etag } : { ifAbsent: true })) return;
    } catch (error) {
      // Another writer got in between the look and the read: look again.
      if (!(error instanceof ObjectChangedError)) throw error;
    }
  }
  throw new Error(`${store.locate(key)} kept changing while it was being updated.`);
}
