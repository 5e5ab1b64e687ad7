/** Presigned requests, which have the rights of the function's role for a short while. */
import { GetObjectCommand } from '@aws-sdk/client-s3';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { fileNameOf } from '../lib/jobs/notice.ts';
import { ENV } from '../lib/names.ts';
import type { Signer } from '../lib/portal/portal.ts';
import { s3Client } from '../lib/storage/s3.ts';
import { requiredVariable } from './environment.ts';

const DOWNLOAD_SECONDS = 60;
/** As long as the session that the page was made for. */
const UPLOAD_SECONDS = 3600;
const MOST_UPLOAD_BYTES = 2 ** 30;

const BUCKET_VARIABLES = { uploads: ENV.uploadBucket, results: ENV.resultsBucket };

const client = s3Client();

/** RFC 8187 escapes four characters more than a URL does. */
const headerValue = (name: string): string =>
  `UTF-8''${encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}`;

export const signer: Signer = {
  download(bucket, key) {
    // What a user uploaded is never shown as a page.
    const how = bucket === 'results' && key.endsWith('.pdf') ? 'inline' : 'attachment';
    const request = new GetObjectCommand({
      Bucket: requiredVariable(BUCKET_VARIABLES[bucket]),
      Key: key,
      ResponseContentDisposition: `${how}; filename*=${headerValue(fileNameOf(key))}`,
    });
    return getSignedUrl(client, request, { expiresIn: DOWNLOAD_SECONDS });
  },

  uploadForm: (folder, returnUrl) =>
    createPresignedPost(client, {
      Bucket: requiredVariable(ENV.uploadBucket),
      // S3 fills in the name, and the policy holds the key to what comes before it.
      Key: `${folder}\${filename}`,
      Fields: { success_action_redirect: returnUrl },
      Conditions: [['content-length-range', 0, MOST_UPLOAD_BYTES]],
      Expires: UPLOAD_SECONDS,
    }),
};
