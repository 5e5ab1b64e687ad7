/** What the portal's routes are given, and the one way in which they get a key. */
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Pipeline } from '../jobs/run.ts';
import { type Bucket, type Member, mayTouch } from './access.ts';

export interface UploadForm {
  readonly url: string;
  readonly fields: Readonly<Record<string, string>>;
}

/** Requests that a browser sends to S3 itself, since a function can take and give only 6 MB. */
export interface Signer {
  download(bucket: Bucket, key: string): Promise<string>;
  /** For any file name in one folder. S3 then sends the browser to `returnUrl`. */
  uploadForm(folder: string, returnUrl: string): Promise<UploadForm>;
}

export interface Identity {
  /** Of the pages that sign people in and out, and that give tokens. */
  readonly signInUrl: string;
  readonly issuer: string;
  readonly clientId: string;
}

export interface Portal {
  /** Its origin. */
  readonly url: string;
  readonly identity: Identity;
  readonly pipeline: Pipeline;
  readonly signer: Signer;
  /** Compressed with gzip. */
  readonly workbench: () => Promise<Uint8Array>;
  readonly logFault: (error: Error) => void;
}

export interface Env {
  Variables: { portal: Portal; member: Member };
}

export type Visit = Context<Env>;

/** Also for what exists and is another team's, so that the answer tells nothing of it. */
export const notFound = (): HTTPException =>
  new HTTPException(404, { message: 'There is no such file among those of your teams.' });

export function allowed(visit: Visit, bucket: Bucket, key: string): string {
  if (!mayTouch(visit.var.member, bucket, key)) throw notFound();
  return key;
}

/** The file that the address names. */
export function requestedKey(visit: Visit, bucket: Bucket): string {
  const key = visit.req.query('key');
  if (!key || key.endsWith('/')) throw notFound();
  return allowed(visit, bucket, key);
}
