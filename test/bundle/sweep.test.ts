import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { provenanceOf } from '../../lib/evaluation/provenance.ts';
import { digestOfSource } from '../../lib/jobs/code-digest.ts';
import { digestOf } from '../../lib/jobs/run-folder.ts';
import { recordsOf } from '../support/evaluate.ts';
import { sheetOf } from '../support/pipeline.ts';
import { deploy } from './deployment.ts';
import { type Batch, type Child, readBatches, runChild, writeResults } from './distributed-map.ts';
import { s3Record } from './events.ts';
import { type LocalAws, RESULTS, startLocalAws, UPLOADS } from './local-aws.ts';

/** Together, more than one page of a listing and several of the map's files. */
const [SHEETS, DATASHEETS] = [105, 900];
/** One more than gets PDFs. */
const PRODUCTS_PER_SHEET = 51;
const STATE_LIMIT_BYTES = 256 * 1024;

const keyOf = (sheet: number): string => `catalog/gamme é+${String(sheet).padStart(4, '0')}.csv`;

function rangeOf(sheet: number, firstPowerDbm = 20): string {
  const powers = Array.from({ length: PRODUCTS_PER_SHEET }, (_, n) => [`R${sheet}-${n}`, n ? 20 : firstPowerDbm]);
  return sheetOf(Object.fromEntries(powers));
}

async function startStack() {
  const aws: LocalAws = await startLocalAws();
  const deployment = deploy(aws, { teams: { red: {} } });
  const workers = [deployment.start('sweep-batch'), deployment.start('sweep-batch')];
  const summarise = deployment.start('sweep-summarise');
  const [{ DefinitionString }] = deployment.propertiesOf('StepFunctions::StateMachine');
  const itemsPerBatch = JSON.parse(DefinitionString).States.EvaluateCatalog.ItemBatcher.MaxItemsPerBatch;
  let night = 0;

  /** The batches that `fails` picks go to an instance that cannot reach its results. */
  async function sweep(fails: (batch: Batch) => boolean = () => false) {
    const batches = await readBatches(aws, itemsPerBatch);
    const children: Child[] = [];
    for (const batch of batches.filter(fails)) {
      children.push(await runChild(deployment.start('sweep-batch', { RESULTS_BUCKET: 'missing' }), batch));
    }
    const queue = batches.filter((batch) => !fails(batch)).values();
    await Promise.all(
      workers.map(async (worker) => {
        for (const batch of queue) children.push(await runChild(worker, batch));
      }),
    );
    const executionName = `night-${++night}`;
    const map = await writeResults(aws, executionName, children);
    const startedAt = new Date(Date.UTC(2026, 2, night, 3)).toISOString();
    const invocation = await summarise({ startedAt, executionName, map });
    return { ...invocation, children, notices: await aws.takeNotices() };
  }

  async function stop(): Promise<void> {
    deployment.destroy();
    await aws.close();
  }
  return { aws, deployment, sweep, stop };
}

let stack: Awaited<ReturnType<typeof startStack>>;

function withFreshStack(): void {
  beforeAll(async () => {
    stack = await startStack();
  });
  afterAll(() => stack.stop());
}

describe('the bundled sweep, night after night', () => {
  withFreshStack();

  it('says once, and with no retry, where to put the sheets of an empty catalog', async () => {
    const { error, notices } = await stack.sweep();
    expect(error).toBeUndefined();
    expect(notices).toMatchObject([
      { Subject: 'RF exposure sweep: incomplete', Message: expect.stringContaining('s3://uploads/catalog/') },
    ]);
  });

  it("reuses an upload's run, stays quiet when all pass, and then announces a regression", async () => {
    const { aws, deployment, sweep } = stack;
    await aws.put(UPLOADS, keyOf(0), rangeOf(0));
    const hub = sheetOf({ Hub: 20 });
    const record = s3Record('catalog/hub.csv', await aws.put(UPLOADS, 'catalog/hub.csv', hub), hub.length);
    await deployment.start('evaluate-upload')({ Records: [record] });
    await aws.takeNotices();

    const first = await sweep();
    expect(first.result).toMatchObject({ status: 'complete', verdict: 'pass', sheets: { evaluated: 2, reused: 1 } });
    expect(first.notices).toEqual([]);

    await aws.put(UPLOADS, 'catalog/hub.csv', sheetOf({ Hub: 45 }));
    const second = await sweep();
    expect(second.result).toMatchObject({ verdict: 'fail', sheets: { reused: 1 }, changes: { regressed: 1 } });
    expect(second.notices).toMatchObject([
      { Subject: 'RF exposure sweep: 1 regressed', Message: expect.stringContaining('Hub: pass -> fail') },
    ]);
    expect(second.log).toContainEqual(expect.objectContaining({ ProductsRegressed: 1, SweepsIncomplete: 0 }));
    const { folder } = await aws.results.json('latest.json');
    expect(await aws.results.text(`${folder}changes.csv`)).toContain('regressed,Hub,,catalog/hub.csv');
    expect(await aws.results.text('sheets/catalog/hub.csv/report.html')).toContain('<title>Fail');
  });

  it('names its runs from the digest of the source that was bundled', async () => {
    const { results } = stack.aws;
    const { folder, settings } = await results.json('latest.json');
    const [sheet] = recordsOf(await results.text(`${folder}sheets.csv`));
    expect(sheet.known_recipe).toBe(digestOf([digestOfSource(), provenanceOf(settings)]));
  });

  it("follows a team's settings file, and tells that team", async () => {
    const { aws, sweep } = stack;
    await aws.put(UPLOADS, 'catalog/red/tag.csv', 'frequency_mhz,eirp_dbm\n2450,20');
    await aws.put(UPLOADS, 'catalog/red/rf-exposure.json', '{"distanceCm": 1}');
    const [, own] = (await sweep()).notices;
    expect(own).toMatchObject({
      TopicArn: expect.stringMatching(/:updates$/),
      Message: expect.stringContaining('tag: new -> needs-evaluation'),
      MessageAttributes: { team: { Value: 'red' }, kind: { Value: 'sweep' } },
    });
  });

  it('has asked for nothing that its roles do not allow', async () => {
    const callers = new Set(stack.aws.calls.map(({ caller }) => caller));
    expect([...callers].sort()).toEqual(['evaluate-upload', 'sweep-batch', 'sweep-summarise']);
    expect(await stack.deployment.deniedCalls()).toEqual([]);
  });
});

describe('the bundled sweep of a large catalog', () => {
  withFreshStack();

  it('accounts for every object when a child fails, which takes no other sheet with it', {
    timeout: 600_000,
  }, async () => {
    const { aws, sweep } = stack;
    const last = SHEETS - 1;
    await aws.put(UPLOADS, 'catalog/', '');
    await aws.put(UPLOADS, 'catalog/~$gamme.xlsx', 'locked');
    for (let n = 0; n < DATASHEETS; n++) await aws.put(UPLOADS, `catalog/datasheet ${n}.pdf`, '%PDF');
    for (let n = 0; n < SHEETS; n++) await aws.put(UPLOADS, keyOf(n), rangeOf(n, n === last ? 45 : 20));

    const { error, result, children, notices, log } = await sweep(({ Items }) =>
      Items.some(({ Key }) => Key === keyOf(50)),
    );
    expect(error).toBeUndefined();
    expect(log).toContainEqual(expect.objectContaining({ SheetsUnread: 1 }));
    expect(children.filter(({ Status }) => Status === 'FAILED')).toMatchObject([{ Error: 'NoSuchBucket' }]);
    const products = (SHEETS - 1) * PRODUCTS_PER_SHEET;
    expect(result).toMatchObject({
      status: 'incomplete',
      verdict: 'fail',
      sheets: { total: SHEETS, evaluated: SHEETS - 1, reused: 0, rejected: 0, unread: 1, skipped: DATASHEETS + 2 },
      products: { total: products, pass: products - 1, fail: 1 },
    });
    for (const payload of [result, ...children]) expect(JSON.stringify(payload).length).toBeLessThan(STATE_LIMIT_BYTES);

    const { folder } = await aws.results.json('latest.json');
    const linesIn = async (name: string) => (await aws.results.text(folder + name)).trimEnd().split('\n').length - 1;
    expect(await linesIn('products.csv')).toBe(products);
    expect(await linesIn('sheets.csv')).toBe(SHEETS + DATASHEETS + 2);

    expect(notices).toMatchObject([{ Subject: 'RF exposure sweep: incomplete, 1 new and not passing' }]);
    for (const line of [
      `R${last}-0: new -> fail (${keyOf(last)})`,
      `${keyOf(50)}: Its batch did not finish (NoSuchBucket)`,
      `/s3/object/${RESULTS}?region=us-east-1&prefix=${encodeURIComponent(`${folder}report.html`)}`,
    ]) {
      expect(notices[0]?.Message).toContain(line);
    }
  });
});
