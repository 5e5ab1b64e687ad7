/** S3's events, in the shape of its own notifications and in EventBridge's. */
import * as z from 'zod';
import type { Pipeline } from '../lib/jobs/run.ts';
import { sheetFolder } from '../lib/jobs/run-folder.ts';
import type { BucketEvent } from '../lib/jobs/upload/event.ts';

/** Only the fields that are used, so that no new or unusual one can turn an upload away. */
const RecordSchema = z.object({
  eventName: z.string(),
  eventTime: z.string(),
  s3: z.object({
    object: z.object({
      key: z.string(),
      eTag: z.string().default(''),
      versionId: z.string().nullish(),
      sequencer: z.string().nullish(),
    }),
  }),
});

const BridgedSchema = z.object({
  'detail-type': z.enum(['Object Created', 'Object Deleted']),
  time: z.string(),
  detail: z.object({
    object: z.object({
      key: z.string(),
      etag: z.string().default(''),
      'version-id': z.string().nullish(),
      sequencer: z.string().nullish(),
    }),
  }),
});

const EventSchema = z.union([
  z.object({ Records: z.array(RecordSchema) }),
  BridgedSchema,
  z.object({ Event: z.literal('s3:TestEvent') }),
]);

/** A space arrives as a plus, and a plus as %2B. */
const formDecoded = (key: string): string => decodeURIComponent(key.replaceAll('+', ' '));

const fromRecord = ({ eventName, eventTime, s3: { object } }: z.infer<typeof RecordSchema>): BucketEvent => ({
  key: formDecoded(object.key),
  etag: object.eTag.replaceAll('"', ''),
  versionId: object.versionId ?? undefined,
  eventTime,
  sequencer: object.sequencer ?? undefined,
  isRemoval: !eventName.startsWith('ObjectCreated:'),
});

function spellingsOf(key: string): string[] {
  try {
    return [...new Set([key, formDecoded(key), decodeURIComponent(key)])];
  } catch {
    return [key];
  }
}

async function hasResults(results: Pipeline['results'], key: string): Promise<boolean> {
  const first = await results.list(sheetFolder(key), { shallow: true })[Symbol.asyncIterator]().next();
  return !first.done;
}

/**
 * AWS does not say whether EventBridge's keys are encoded. So every spelling that names something is answered, which
 * does no harm to an object that has not changed.
 */
async function fromBridge({ source, results }: Pipeline, event: z.infer<typeof BridgedSchema>): Promise<BucketEvent[]> {
  const { object } = event.detail;
  const isRemoval = event['detail-type'] === 'Object Deleted';
  const etag = object.etag.replaceAll('"', '');
  const isMeant = async (key: string): Promise<boolean> =>
    isRemoval ? await hasResults(results, key) : (await source.stat(key))?.etag === etag;

  const spellings = spellingsOf(object.key);
  const keys: string[] = [];
  if (spellings.length > 1) for (const key of spellings) if (await isMeant(key)) keys.push(key);
  return (keys.length > 0 ? keys : [object.key]).map((key) => ({
    key,
    etag,
    versionId: object['version-id'] ?? undefined,
    eventTime: event.time,
    sequencer: object.sequencer ?? undefined,
    isRemoval,
  }));
}

export async function bucketEventsIn(pipeline: Pipeline, event: unknown): Promise<BucketEvent[]> {
  const parsed = EventSchema.parse(event);
  if ('detail' in parsed) return fromBridge(pipeline, parsed);
  const records = 'Records' in parsed ? parsed.Records : [];
  return records.filter(({ eventName }) => /^Object(?:Created|Removed):/.test(eventName)).map(fromRecord);
}
