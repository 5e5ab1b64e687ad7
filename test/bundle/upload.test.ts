import { utils, write } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { extractText } from 'unpdf';
import { afterAll, describe, expect, it } from 'vitest';
import { sheetOf } from '../support/pipeline.ts';
import { deploy } from './deployment.ts';
import { bridgedEvent, s3Record, TEST_EVENT } from './events.ts';
import { startLocalAws, UPLOADS } from './local-aws.ts';

const aws = await startLocalAws();
const deployment = deploy(aws, { defaultDistanceCm: 25, teams: { red: {} } });
const invoke = deployment.start('evaluate-upload');
const { results } = aws;

afterAll(async () => {
  deployment.destroy();
  await aws.close();
});

const LORA_ROWS = [
  ['product', 'technology', 'frequency_mhz', 'power_dbm', 'gain_dbi', 'distance_cm'],
  ['Capteur été', 'LoRa', '902-928', 20, 2, 20],
];
const LORA = LORA_ROWS.join('\n');

const upload = async (key: string, body: string | Uint8Array, encodedKey = key, eventName?: string) =>
  s3Record(encodedKey, await aws.put(UPLOADS, key, body), Buffer.byteLength(body), eventName);

async function deliver(...Records: object[]) {
  const { error, log } = await invoke({ Records });
  expect(error).toBeUndefined();
  return log;
}

async function latestRun(key: string) {
  const { run } = await results.json(`sheets/${key}/latest.json`);
  const rows = async () =>
    parse<Record<string, string>>(await results.text(`${run}results.csv`), { columns: true, bom: true });
  return { run, rows, summary: await results.json(`${run}summary.json`), files: await results.namesIn(run) };
}

describe('the bundled upload handler', () => {
  it("writes every file, and a PDF that holds the LoRa example's figures", async () => {
    const log = await deliver(await upload('lora.csv', LORA));
    const { run, summary, files } = await latestRun('lora.csv');
    expect(summary).toMatchObject({ status: 'evaluated', verdict: 'pass', assessments: { written: 1 } });
    expect(files).toEqual([
      expect.stringMatching(/^capteur-ete-\w+\.assessment\.pdf$/),
      ...['problems.csv', 'products.csv', 'report.html', 'results.csv', 'results.xlsx', 'summary.json'],
    ]);
    expect(await results.text(`${run}report.html`)).toContain('Capteur été');

    const { text } = await extractText(await results.bytes(run + files[0]), { mergePages: true });
    for (const part of ['Capteur été', '158.49', 'mW/cm²', 'W/m²', 'π']) expect(text).toContain(part);
    // The filed assessment prints two decimals: density and limit for the FCC, then for ISED.
    const lines = [...text.matchAll(/LoRa 20 ([\d.]+) ([\d.]+) .* Pass$/gm)];
    const figures = lines.flatMap((line) => line.slice(1).map((figure) => Number(figure).toFixed(2)));
    expect(figures).toEqual(['0.03', '0.60', '0.32', '2.74']);

    expect(log).toMatchObject([
      { level: 'INFO', message: 'Sheet done', key: 'lora.csv', verdict: 'pass' },
      { _aws: { CloudWatchMetrics: [{ Namespace: 'RfExposure' }] }, SheetsEvaluated: 1, RowsEvaluated: 1 },
    ]);
  });

  it.each([
    ['team a/new radios.csv', 'team+a/new+radios.csv'],
    ['wifi+ble.csv', 'wifi%2Bble.csv'],
    ['Montréal/émetteurs.csv', 'Montr%C3%A9al/%C3%A9metteurs.csv'],
    ['duty 100%25.csv', 'duty+100%2525.csv'],
    ['EXPORT.CSV', 'EXPORT.CSV'],
  ])('finds %s from the key %s', async (key, encodedKey) => {
    await deliver(await upload(key, LORA, encodedKey));
    const { summary } = await latestRun(key);
    expect(summary).toMatchObject({ verdict: 'pass', source: { location: `s3://${UPLOADS}/${key}` } });
  });

  it('handles every record, a rejected sheet among them', async () => {
    const log = await deliver(
      await upload('many/fails.csv', sheetOf({ Booster: 45 }), undefined, 'ObjectCreated:CompleteMultipartUpload'),
      await upload('many/empty.csv', ''),
      await upload('many/passes.csv', sheetOf({ Sensor: 20 }), undefined, 'ObjectCreated:Copy'),
    );
    const runs = await Promise.all(['fails', 'empty', 'passes'].map((name) => latestRun(`many/${name}.csv`)));
    expect(runs.map(({ summary }) => summary)).toMatchObject([
      { status: 'evaluated', verdict: 'fail' },
      { status: 'rejected', verdict: 'invalid' },
      { status: 'evaluated', verdict: 'pass' },
    ]);
    expect(log).toContainEqual(expect.objectContaining({ SheetsRejected: 1 }));
  });

  it("writes nothing for a folder marker, a lock file, .DS_Store or S3's test event", async () => {
    const before = await results.namesIn('');
    const log = await deliver(
      await upload('drafts/', ''),
      await upload('drafts/~$radios.xlsx', 'locked', 'drafts/%7E%24radios.xlsx'),
      await upload('drafts/.DS_Store', 'Bud1'),
    );
    expect(log.map(({ reason }) => reason)).toEqual(['not-a-sheet', 'not-a-sheet', 'not-a-sheet']);
    expect(await invoke(TEST_EVENT)).toEqual({ error: undefined, log: [] });
    expect(await results.namesIn('')).toEqual(before);
  });

  it.each(['xlsx', 'xls', 'ods'] as const)('reads an .%s workbook', async (bookType) => {
    const book = utils.book_new(utils.aoa_to_sheet(LORA_ROWS), 'Radios');
    await deliver(await upload(`book.${bookType}`, write(book, { type: 'buffer', bookType })));
    const { summary, rows } = await latestRun(`book.${bookType}`);
    expect(summary).toMatchObject({ verdict: 'pass', input: { format: 'workbook' } });
    expect(await rows()).toMatchObject([{ product: 'Capteur été' }]);
  });

  it('reads Windows-1252 text', async () => {
    await deliver(await upload('windows.csv', Buffer.from(LORA, 'latin1')));
    expect(await (await latestRun('windows.csv')).rows()).toMatchObject([{ product: 'Capteur été' }]);
  });

  it("takes the default distance from the stack's options", async () => {
    await deliver(await upload('no-distance.csv', 'product,frequency_mhz,power_dbm,gain_dbi\nSensor,2450,20,0'));
    expect(await (await latestRun('no-distance.csv')).rows()).toMatchObject([{ distance_cm: '25' }]);
  });

  it('leaves the PDFs out for 51 products, and says so', async () => {
    const powers = Object.fromEntries(Array.from({ length: 51 }, (_, index) => [`Sensor ${index}`, 20]));
    await deliver(await upload('range.csv', sheetOf(powers)));
    const { summary, files } = await latestRun('range.csv');
    expect(summary.assessments).toEqual({ written: 0, leftOut: expect.stringContaining('more than 50 products') });
    expect(files.filter((name) => name.endsWith('.pdf'))).toEqual([]);
  });

  it('keeps the newest result when events come twice or late, and counts it once', async () => {
    const older = await upload('revised.csv', sheetOf({ Hub: 20 }));
    await deliver(older);
    const newer = await upload('revised.csv', sheetOf({ Hub: 45 }));
    await deliver(newer);
    expect(await deliver(newer, older)).toMatchObject([{ reused: true }, { reason: 'gone' }]);
    expect((await latestRun('revised.csv')).summary.verdict).toBe('fail');
  });

  it('tells the team what to do, with a link, and keeps the newest page at one key', async () => {
    await aws.takeNotices();
    await deliver(await upload('red/booster.csv', sheetOf({ Booster: 45 })));
    const { run } = await latestRun('red/booster.csv');
    const [notice, ...others] = await aws.takeNotices();
    expect(others).toEqual([]);
    expect(notice).toMatchObject({
      Subject: 'RF exposure: Fail: booster.csv',
      MessageAttributes: { team: { Value: 'red' }, verdict: { Value: 'fail' } },
    });
    // ISED's 5.424 W/m² at 2450 MHz is reached by 34.355 dBm at 20 cm.
    expect(notice.Message).toContain('Booster: Fail. It would comply with every radio 10.65 dB lower');
    expect(notice.Message).toContain(`prefix=${encodeURIComponent(`${run}report.html`)}`);

    const page = await results.text('sheets/red/booster.csv/report.html');
    const [, link] = /<a href="([^"]*results\.csv)"/.exec(page);
    expect(`sheets/red/booster.csv/${link}`).toBe(`${run}results.csv`);
  });

  it("asks a question in its message, and takes the answer from the folder's settings file", async () => {
    const sheet = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm,Array gain (dB)\nAP,2437,27,6,20,3';
    await aws.takeNotices();
    await deliver(await upload('asked/ap.csv', sheet));
    await deliver(await upload('asked/rf-exposure.json', '{"map": {"Array gain": "ignore"}}'));
    expect(await aws.takeNotices()).toMatchObject([
      {
        Message: expect.stringMatching(/To answer:\n- .*Array gain.*\n.*upload what you changed/),
        MessageAttributes: { team: { Value: 'none' } },
      },
      { Subject: 'RF exposure: Settings are valid: rf-exposure.json' },
      { Subject: 'RF exposure: Pass, through settings alone: ap.csv' },
    ]);
  });

  it("does not show a team what a wrong shared file says of another's sheets", async () => {
    await aws.takeNotices();
    await deliver(await upload('catalog/rf-exposure.json', '{"sheets": {"blue/secret.csv": {"distanceCm": "x"}}}'));
    await deliver(await upload('catalog/red/a.csv', LORA));
    const [shared, own] = await aws.takeNotices();
    expect(shared).toMatchObject({
      Message: expect.stringContaining('blue/secret.csv'),
      MessageAttributes: { kind: { Value: 'settings' }, team: { Value: 'none' } },
    });
    expect(own.Subject).toBe('RF exposure: Rejected: a.csv');
    expect(own.Message + (await results.text('sheets/catalog/red/a.csv/report.html'))).not.toContain('secret');
  });

  it('keeps any script in a subject, and cuts a long one to what SNS takes', async () => {
    await aws.takeNotices();
    for (const name of ['网关.csv', `${'网'.repeat(60)}.csv`]) await deliver(await upload(name, LORA, encodeURI(name)));
    expect((await aws.takeNotices()).map(({ Subject }) => Subject)).toEqual([
      'RF exposure: Pass: 网关.csv',
      // 19 bytes, 25 characters of three, and three for the mark: one more would make 100.
      `RF exposure: Pass: ${'网'.repeat(25)}…`,
    ]);
  });

  it('takes the pass off the page of a deleted sheet', async () => {
    await deliver(await upload('red/old.csv', LORA));
    await aws.remove('red/old.csv');
    await aws.takeNotices();
    await deliver(s3Record('red/old.csv', '', 0, 'ObjectRemoved:DeleteMarkerCreated'));
    expect(await results.text('sheets/red/old.csv/report.html')).toContain('<title>Deleted');
    expect(await aws.takeNotices()).toMatchObject([{ Subject: 'RF exposure: Deleted: old.csv' }]);
  });

  it.each([
    ['as it is', (key) => key],
    ['form-encoded', (key) => new URLSearchParams({ key }).toString().slice('key='.length)],
  ])("answers EventBridge's events, with the key %s", async (name, spelt) => {
    const [key, neighbour] = [`${name}/é a+b 5%.csv`, `${name}/é a b 5%.csv`];
    await deliver(await upload(neighbour, sheetOf({ Neighbour: 45 }), encodeURIComponent(neighbour)));
    await invoke(bridgedEvent('Object Created', spelt(key), await aws.put(UPLOADS, key, LORA)));
    expect((await latestRun(key)).summary.verdict).toBe('pass');

    await aws.remove(key);
    await invoke(bridgedEvent('Object Deleted', spelt(key)));
    expect((await latestRun(key)).summary.error.code).toBe('deleted');
    expect((await latestRun(neighbour)).summary.verdict).toBe('fail');
  });

  it('tells the team of an event that the function gave up on', async () => {
    await deliver(await upload('red/huge.csv', LORA));
    const lost = { Records: [await upload('red/huge.csv', sheetOf({ Hub: 45 }))] };
    await aws.takeNotices();
    await deployment.start('report-fault')({ Records: [{ Sns: { Message: JSON.stringify(lost) } }] });
    expect(await aws.takeNotices()).toMatchObject([
      { Subject: 'RF exposure: Not checked: huge.csv', MessageAttributes: { team: { Value: 'red' } } },
    ]);
    expect(await results.text('sheets/red/huge.csv/report.html')).toContain('<title>Not checked');
  });

  it('has asked for nothing that its role does not allow, as to delete a sheet would be', async () => {
    expect(aws.calls.map(({ action }) => action)).toEqual(expect.arrayContaining(['s3:PutObject', 'sns:Publish']));
    expect(await deployment.deniedCalls()).toEqual([]);
    const deletion = { caller: 'evaluate-upload', action: 's3:DeleteObject', resource: 'arn:aws:s3:::uploads/a.csv' };
    expect(await deployment.deniedCalls([deletion])).toEqual([deletion]);
  });

  it('throws on a storage fault, so that Lambda retries', async () => {
    const misconfigured = deployment.start('evaluate-upload', { RESULTS_BUCKET: 'missing' });
    const { error } = await misconfigured({ Records: [await upload('retried.csv', LORA)] });
    expect(error).toContain('NoSuchBucket');
  });
});
