/** S3's notifications, written from AWS's documentation: fauxqs invokes no function. */
import { UPLOADS } from './local-aws.ts';

export const TEST_EVENT = {
  Service: 'Amazon S3',
  Event: 's3:TestEvent',
  Time: '2026-03-02T09:00:00.000Z',
  Bucket: UPLOADS,
  RequestId: '5582815E1AEA5ADF',
  HostId: '8cLeGAmw098X5cv4Zkwcmo8vvZa3eH3eKxsPzbB9wrR+YstdA6Knx4Ip8EXAMPLE',
};

let sequence = 0;

/** `encodedKey` is as S3 sends it: form-encoded, slashes apart. */
export const s3Record = (encodedKey: string, etag: string, size: number, eventName = 'ObjectCreated:Put') => ({
  eventVersion: '2.5',
  eventSource: 'aws:s3',
  awsRegion: 'us-east-1',
  eventTime: '2026-03-02T09:00:00.000Z',
  eventName,
  userIdentity: { principalId: 'AWS:AIDAEXAMPLE' },
  requestParameters: { sourceIPAddress: '2001:db8::1' },
  responseElements: { 'x-amz-request-id': 'C3D13FE58DE4C810', 'x-amz-id-2': 'FMyUVURIY8/IgAtTv8xRjskZQpcIZ9KG' },
  s3: {
    s3SchemaVersion: '1.0',
    configurationId: 'evaluate',
    bucket: { name: UPLOADS, ownerIdentity: { principalId: 'A3NL1KOZZKExample' }, arn: `arn:aws:s3:::${UPLOADS}` },
    object: {
      key: encodedKey,
      size,
      eTag: etag.replaceAll('"', ''),
      versionId: null,
      sequencer: (++sequence).toString(16).toUpperCase().padStart(18, '0'),
    },
  },
});

export const bridgedEvent = (type: string, key: string, etag?: string) => ({
  version: '0',
  'detail-type': type,
  source: 'aws.s3',
  time: '2026-03-02T09:00:00Z',
  resources: [`arn:aws:s3:::${UPLOADS}`],
  detail: {
    version: '0',
    bucket: { name: UPLOADS },
    object: { key, etag: etag?.replaceAll('"', ''), sequencer: (++sequence).toString(16).padStart(18, '0') },
  },
});
