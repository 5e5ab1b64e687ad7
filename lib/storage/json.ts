import type * as z from 'zod';
import { unchangedSince, untilSettled } from './compare-and-swap.ts';
import type { ObjectInfo, Store } from './store.ts';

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
  await untilSettled(store, key, async () => {
    const current = await readTagged(store, key, schema);
    if (current && !isNewerThan(current.value)) return true;
    return store.write(key, jsonBytes(next), unchangedSince(current));
  });
}
