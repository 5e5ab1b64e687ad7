import { expect, it } from 'vitest';
import { bucketEventsIn } from '../../lambda/s3-event.ts';
import { isSheet, sheetFolder } from '../../lib/jobs/run-folder.ts';
import { memoryPipeline } from '../support/pipeline.ts';

const eventsIn = (event) => bucketEventsIn(memoryPipeline(), event);

it('decodes the key of every record, once', async () => {
  const Records = ['a+b%2Bc%C3%A9.csv', '100%2525.csv'].map((key) => ({
    eventName: 'ObjectCreated:CompleteMultipartUpload',
    eventTime: '2026-01-01T00:00:00.000Z',
    s3: { object: { key, eTag: 'e', versionId: null } },
  }));
  expect((await eventsIn({ Records })).map(({ key }) => key)).toEqual(['a b+cé.csv', '100%25.csv']);
});

it('drops the test event, and refuses an unknown one', async () => {
  expect(await eventsIn({ Event: 's3:TestEvent' })).toEqual([]);
  await expect(eventsIn({ 'detail-type': 'Object Restored' })).rejects.toThrow();
});

it('tells sheets from other files', () => {
  const keys = ['a.CSV', 'x/a.xlsx', 'x/~$a.xlsx', '._a.csv', '.DS_Store', 'a.csv/', 'a.pdf'];
  expect(keys.filter(isSheet)).toEqual(['a.CSV', 'x/a.xlsx']);
});

it.each(['../a.csv', 'a/./b.csv', '/a.csv', 'a//b.csv', `${'é'.repeat(400)}.csv`])(
  'gives an awkward key a folder named by its digest (%#)',
  (key) => {
    expect(sheetFolder(key)).toMatch(/^sheets\/~[\da-f]{16}\/$/);
  },
);
