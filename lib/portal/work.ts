/** The workbench on a stored sheet: its page, what it opens, and the answers that it saves. */
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';
import { type OwnSettings, OwnSettingsSchema } from '../evaluation/settings.ts';
import { fileNameOf } from '../jobs/notice.ts';
import { isSheet } from '../jobs/run-folder.ts';
import { MAX_FILE_BYTES, readOwnSettingsFile, settingsFinder } from '../jobs/settings-files.ts';
import { OWN_SETTINGS_SUFFIX } from '../names.ts';
import { joined } from '../report/wording.ts';
import { unchangedSince, untilSettled } from '../storage/compare-and-swap.ts';
import { jsonBytes, readBytes } from '../storage/json.ts';
import type { ObjectInfo } from '../storage/store.ts';
import { merged } from './merge.ts';
import { allowed, notFound, requestedKey, type Visit } from './portal.ts';
import type { Saving, StoredWork } from './protocol.ts';

/** In base 64, and with its settings, a sheet must fit a function's reply of 6 MB. */
const MOST_SHEET_MIB = 3;

const SavingSchema: z.ZodType<Saving> = z.object({
  etag: z.string(),
  opened: OwnSettingsSchema,
  mine: OwnSettingsSchema,
});

const refusal = (message: string): HTTPException => new HTTPException(409, { message });

async function requestedSheet(visit: Visit): Promise<ObjectInfo> {
  const key = requestedKey(visit, 'uploads');
  const object = isSheet(key) && (await visit.var.portal.pipeline.source.stat(key));
  if (!object) throw notFound();
  return object;
}

export async function showWorkbench(visit: Visit): Promise<Response> {
  await requestedSheet(visit);
  const page = new Uint8Array(await visit.var.portal.workbench());
  return visit.body(page, 200, { 'Content-Type': 'text/html; charset=utf-8', 'Content-Encoding': 'gzip' });
}

export async function openWork(visit: Visit): Promise<Response> {
  const { pipeline } = visit.var.portal;
  const object = await requestedSheet(visit);
  if (object.sizeBytes > MOST_SHEET_MIB * 2 ** 20) {
    throw refusal(
      `The portal opens sheets of up to ${MOST_SHEET_MIB} MiB. Download this one and its settings file, and open them here.`,
    );
  }
  const { inherited, own = {}, fault } = await settingsFinder(pipeline.source, pipeline)(object.key);
  if (fault) throw refusal(fault);
  const base64 = (await readBytes(pipeline.source, object)).toString('base64');
  return visit.json({ name: fileNameOf(object.key), base64, etag: object.etag, inherited, own } satisfies StoredWork);
}

/** Replies with the file as it now is. Its upload has the sheet checked again. */
export async function saveWork(visit: Visit): Promise<Response> {
  const { source } = visit.var.portal.pipeline;
  const sheet = await requestedSheet(visit);
  const key = allowed(visit, 'uploads', sheet.key + OWN_SETTINGS_SUFFIX);
  const saving = SavingSchema.safeParse(await visit.req.json().catch(() => undefined)).data;
  if (!saving) throw new HTTPException(400, { message: 'Those are not valid settings.' });
  if (saving.etag !== sheet.etag) {
    throw refusal('The sheet has been replaced since you opened it, so nothing was saved. Open it again.');
  }

  let saved: OwnSettings = {};
  await untilSettled(source, key, async () => {
    const file = await readOwnSettingsFile(source, sheet.key);
    if (file?.fault) throw refusal(file.fault.message);
    const { settings, clashes } = merged({ ...saving, theirs: file?.content ?? {} });
    if (clashes.length > 0) {
      throw refusal(
        `A colleague has meanwhile said something else about ${joined(clashes)}, so nothing was saved. Take yours back, or open the sheet again to see theirs.`,
      );
    }
    const bytes = jsonBytes(settings);
    if (bytes.length > MAX_FILE_BYTES) throw refusal('The settings would be over 1 MiB, so nothing was saved.');
    saved = settings;
    return source.write(key, bytes, unchangedSince(file?.etag === undefined ? undefined : { etag: file.etag }));
  });
  return visit.json(saved);
}
