import { afterAll, expect, it, vi } from 'vitest';
import { confirmSheet, readSheet } from '../../lib/index.ts';
import { deploy } from './deployment.ts';
import { s3Record } from './events.ts';
import { RESULTS, startLocalAws, UPLOADS } from './local-aws.ts';

const aws = await startLocalAws();
const deployment = deploy(aws, { strict: true, markets: ['EU'] });
const invoke = deployment.start('evaluate-upload');
for (const [name, value] of Object.entries(aws.environment)) vi.stubEnv(name, value);

afterAll(async () => {
  vi.unstubAllEnvs();
  deployment.destroy();
  await aws.close();
});

const LAB = 'Model,Frequency (MHz),Conducted power (dBm),Antenna gain (dBi),Distance (cm)\nHub,2450,20,0,20';

async function verdictOfUpload(): Promise<string> {
  await invoke({ Records: [s3Record('red/lab.csv', await aws.put(UPLOADS, 'red/lab.csv', LAB), LAB.length)] });
  return (await aws.results.json('sheets/red/lab.csv/latest.json')).verdict;
}

it('lets a guessed sheet pass in a strict stack only once it is confirmed in its bucket', async () => {
  const sheet = `s3://${UPLOADS}/red/lab.csv`;
  expect(await verdictOfUpload()).toBe('needs-evaluation');

  await confirmSheet(sheet);
  // The second time, there is a file to replace.
  expect(await confirmSheet(sheet)).toEqual({ settingsFile: `${sheet}.rf-exposure.json`, basis: 'confirmed' });

  expect(await verdictOfUpload()).toBe('pass');
  await readSheet(sheet, { out: `s3://${RESULTS}/read` });
  expect(await aws.results.text('read/as-read.csv')).toContain('Hub,2450,20,0,100,20,');
});

it("assesses the stack's markets for rows that name none", async () => {
  await verdictOfUpload();
  const { run } = await aws.results.json('sheets/red/lab.csv/latest.json');
  expect((await aws.results.json(`${run}summary.json`)).markets).toEqual(['EU']);
});
