import * as z from 'zod';
import type { Upload } from '../lib/jobs/upload.ts';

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

const EventSchema = z.union([
  z.object({ Records: z.array(RecordSchema) }),
  z.object({ Event: z.literal('s3:TestEvent') }),
]);

export function uploadsIn(event: unknown): Upload[] {
  const parsed = EventSchema.parse(event);
  return ('Records' in parsed ? parsed.Records : [])
    .filter(({ eventName }) => eventName.startsWith('ObjectCreated:'))
    .map(({ eventTime, s3: { object } }) => ({
      // Keys are form-encoded: a space arrives as a plus, and a plus as %2B.
      key: decodeURIComponent(object.key.replaceAll('+', ' ')),
      etag: object.eTag.replaceAll('"', ''),
      versionId: object.versionId ?? undefined,
      eventTime,
      sequencer: object.sequencer ?? undefined,
    }));
}
