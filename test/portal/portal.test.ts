import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { readBytes } from '../../lib/storage/json.ts';
import { readBatches, runChild, writeResults } from '../bundle/distributed-map.ts';
import { UPLOADS } from '../bundle/local-aws.ts';
import { accessibilityFaults, launchBrowser, skipsBrowserTests } from '../support/browser.ts';
import { sheetOf } from '../support/pipeline.ts';
import { startProvider, startSite } from './site.ts';

const site = await startSite({ teams: { radios: {}, 'radios-eu': {}, tags: {} }, markets: ['US', 'CA', 'EU'] });
const SECRET = 'catalog/radios-eu/unannounced.csv';

async function put(files) {
  for (const [key, content] of Object.entries(files)) await site.aws.put(UPLOADS, key, content);
  await site.deliverEvents();
}
const stored = async (key) => (await readBytes(site.uploads, await site.uploads.stat(key))).toString();
const at = (path, key) => `${path}?key=${encodeURIComponent(key)}`;
const ask = (path, token, { headers, ...request } = {}) =>
  fetch(site.url + path, { redirect: 'manual', headers: { cookie: `__Host-id=${token}`, ...headers }, ...request });
const post = (path, token, body = '', origin = site.url) =>
  ask(path, token, { method: 'POST', body, headers: { origin } });

beforeAll(() => put({ [SECRET]: sheetOf({ Unannounced: 20 }), 'radios/own.csv': sheetOf({ Own: 20 }) }));
afterEach(() => expect(site.faults.splice(0)).toEqual([]));
afterAll(() => site.stop());

describe('access', () => {
  const everyWayTo = (key) => [
    ...['/sheet', '/download', '/workbench', '/work'].map((path) => at(path, key)),
    ...['report.html', 'latest.json'].map((name) => at('/f', `sheets/${key}/${name}`)),
  ];

  it("gives a team its own keys, and none of a team's whose name starts with its own", async () => {
    const [owner, other] = [await site.tokenFor(['radios-eu']), await site.tokenFor(['radios', 'catalog', 'none'])];
    for (const path of [...everyWayTo(SECRET), '/?team=radios-eu']) {
      expect([path, (await ask(path, owner)).status < 400, (await ask(path, other)).status]).toEqual([path, true, 404]);
    }
    for (const path of ['/delete', '/work']) expect((await post(at(path, SECRET), other)).status).toBe(404);
    for (const path of ['/sweeps', '/?team=none']) expect((await ask(path, other)).status).toBe(404);
    expect(await (await ask('/', other)).text()).not.toMatch(/unannounced/i);
    expect(await stored(SECRET)).toContain('Unannounced');
  });

  it.each(['radios/../catalog/radios-eu/unannounced.csv', 'radios/./own.csv', 'radios//own.csv', 'radios/', ''])(
    'refuses the key "%s"',
    async (key) => {
      const token = await site.tokenFor(['radios']);
      for (const path of everyWayTo(key)) expect((await ask(path, token)).status).toBe(404);
      expect((await post(at('/delete', key), token)).status).toBe(404);
    },
  );

  it('sends the holder of any bad token to sign in, and changes nothing for them', async () => {
    const foreign = await startProvider();
    const groups = ['all.teams'];
    const good = await site.tokenFor(groups);
    const [header, claims] = good.split('.');
    const unsigned = Buffer.from('{"alg":"none","kid":"key"}').toString('base64url');
    const tokens = {
      missing: '',
      expired: await site.tokenFor(groups, { exp: Math.floor(Date.now() / 1000) - 5 }),
      endless: await site.tokenFor(groups, { exp: undefined }),
      unsigned: `${unsigned}.${claims}.`,
      altered: `${header}.${claims}.${(await site.tokenFor([])).split('.')[2]}`,
      foreign: await site.tokenFor(groups, {}, foreign),
      ofAnotherIssuer: await site.tokenFor(groups, { iss: foreign.issuer.url }),
      ofAnotherClient: await site.tokenFor(groups, { aud: 'other' }),
      ofAnotherUse: await site.tokenFor(groups, { token_use: 'access' }),
    };
    await foreign.stop();

    expect((await ask(at('/sheet', SECRET), good)).status).toBe(200);
    for (const [name, token] of Object.entries(tokens)) {
      const location = (await ask(at('/sheet', SECRET), token)).headers.get('location');
      const { status } = await post(at('/delete', SECRET), token);
      expect([name, location?.split('?')[0], status]).toEqual([
        name,
        `${site.provider.issuer.url}/oauth2/authorize`,
        401,
      ]);
    }
  });

  it.each(['https://elsewhere.example', 'null', ''])('refuses a POST whose origin is "%s"', async (origin) => {
    expect((await post(at('/delete', SECRET), await site.tokenFor(['radios-eu']), '', origin)).status).toBe(403);
    expect(await site.uploads.stat(SECRET)).toBeDefined();
  });

  it('finishes only a sign-in that this browser began', async () => {
    site.admit(['radios']);
    const toProvider = (await ask('/', '')).headers.get('location');
    const back = (await fetch(toProvider, { redirect: 'manual' })).headers.get('location');
    const response = await fetch(back, { redirect: 'manual' });
    expect([response.status, response.headers.get('set-cookie')]).toEqual([401, null]);
  });

  // fauxqs checks no policy.
  it("signs uploads into the team's own folders alone", async () => {
    const page = await (await ask('/', await site.tokenFor(['radios']))).text();
    const policies = [...page.matchAll(/name="Policy" value="([^"]+)"/g)].map(([, text]) => JSON.parse(atob(text)));
    expect(policies.map(({ conditions }) => conditions.filter((one) => one.key || one[1] === '$key'))).toEqual([
      [['starts-with', '$key', 'catalog/radios/']],
      [['starts-with', '$key', 'radios/']],
    ]);
  });

  it('signs out here and at the provider', async () => {
    const { headers } = await post('/sign-out', await site.tokenFor(['radios']));
    expect(headers.get('set-cookie')).toMatch(/^__Host-id=; Max-Age=0/);
    expect(new URL(headers.get('location')).searchParams.get('logout_uri')).toBe(`${site.url}/signed-out`);
  });
});

it('saves nothing about a revision that has been replaced, or over what a colleague said', async () => {
  const [token, work] = [await site.tokenFor(['radios']), at('/work', 'radios/own.csv')];
  const { etag } = await (await ask(work, token)).json();
  const save = (saving) => post(work, token, JSON.stringify({ etag, opened: {}, ...saving }));
  expect((await save({ mine: { distanceCm: 1 }, etag: 'earlier' })).status).toBe(409);
  expect((await save({ mine: { distance: 1 } })).status).toBe(400);
  expect((await save({ mine: { distanceCm: 1 } })).status).toBe(200);
  expect(await (await save({ mine: { distanceCm: 20 } })).text()).toContain('something else about distanceCm');
  expect(JSON.parse(await stored('radios/own.csv.rf-exposure.json'))).toEqual({ distanceCm: 1 });
});

describe.skipIf(skipsBrowserTests('the portal'))('in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function signedIn(groups, address = site.url) {
    site.admit(groups);
    const page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => site.faults.push(error.message));
    await page.goto(address);
    return page;
  }
  const follow = (page, name) => page.getByRole('link', { name }).first().click();
  const rowsOf = async (page) =>
    (await page.locator('tbody tr').allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
  async function upload(page, label, name, content) {
    const form = page.locator('form', { hasText: label });
    await form.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
    await Promise.all([page.waitForEvent('load'), form.getByText('Upload').click()]);
  }
  async function saved(page, link) {
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, link)]);
    return readFileSync(await download.path());
  }

  it.each(["é a+b #2 50%?&'.csv", '网关 <img src=x onerror=alert(1)>.csv'])(
    'takes %s from its upload, through its mail, report and files, to its deletion',
    async (name) => {
      const page = await signedIn(['tags']);
      await upload(page, 'To the catalog', name, sheetOf({ Hub: 20 }));
      expect(await rowsOf(page)).toEqual([expect.stringContaining(`catalog/tags/${name} Checking…`)]);
      await site.aws.takeNotices();
      await site.deliverEvents();

      const [{ Message }] = await site.aws.takeNotices();
      const link = /^Report: (.*)$/m.exec(Message)[1];
      const reader = await signedIn(['tags'], link);
      expect(await reader.locator('h1').innerText()).toContain('The product passes');
      expect(await reader.evaluate(() => window.origin)).toBe('null');
      expect((await saved(reader, 'results.xlsx')).subarray(0, 2).toString()).toBe('PK');
      const pdf = await reader.getByRole('link', { name: 'PDF' }).first().getAttribute('href');
      expect(
        await (await fetch((await ask(pdf, await site.tokenFor(['tags']))).headers.get('location'))).text(),
      ).toMatch(/^%PDF/);

      await upload(page, 'To the catalog', name, sheetOf({ Hub: 45 }));
      expect((await rowsOf(page))[0]).not.toContain('Pass');
      await site.deliverEvents();
      await reader.goto(link);
      await follow(reader, 'See where it stands now');
      await reader.getByRole('heading', { name: 'Earlier runs' }).waitFor();
      expect(await rowsOf(reader)).toEqual([expect.stringContaining('Fail'), expect.stringContaining('Pass')]);

      await reader.getByText('Delete…').click();
      await reader.getByRole('button', { name: 'Delete it' }).click();
      await reader.getByText('No sheet has been uploaded yet.').waitFor();
      await site.deliverEvents();
    },
  );

  it('lists the worst first, with margins, and no verdict that other settings gave', async () => {
    await put({
      'tags/a.csv': sheetOf({ Roomy: 20 }),
      'tags/b.csv': sheetOf({ Tight: 30, Roomy: 20 }),
      'tags/c.pdf': '%PDF',
      'tags/d.csv': sheetOf({ Loud: 45 }),
    });
    const page = await signedIn(['tags']);
    // ISED's 5.424 W/m² at 2450 MHz is reached by 34.355 dBm at 20 cm.
    expect(await rowsOf(page)).toEqual([
      expect.stringContaining('d.csv ✕ Fail -10.65 dB Loud'),
      expect.stringContaining('c.pdf Not a sheet'),
      expect.stringContaining('b.csv ✓ Pass 4.35 dB Tight'),
      expect.stringContaining('a.csv ✓ Pass 14.35 dB Roomy'),
    ]);
    expect(await accessibilityFaults(page)).toEqual([]);

    await site.aws.put(UPLOADS, 'tags/a.csv.rf-exposure.json', '{"isedIssue": 5}');
    await page.reload();
    expect(await rowsOf(page)).toContainEqual(expect.stringContaining('a.csv Not checked Its settings have changed'));
  });

  it("saves an answer from the workbench beside a colleague's, and the verdict follows", async () => {
    const key = 'radios/ap.csv';
    await put({ [key]: 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm,Array gain (dB)\nAP,2437,27,6,20,3' });
    const page = await signedIn(['radios'], site.url + at('/sheet', key));
    expect((await rowsOf(page))[0]).toContain('Needs evaluation');
    await follow(page, 'Open in the workbench');
    // The stack's markets hold here too.
    await page.locator('.shares', { hasText: 'EU' }).waitFor();

    await site.aws.put(UPLOADS, `${key}.rf-exposure.json`, '{"ignore": ["Draft"]}');
    await page.getByRole('button', { name: /Pass/ }).first().click();
    await page.getByRole('button', { name: 'Save answers' }).click();
    await page.getByRole('button', { name: 'Saved' }).waitFor();
    expect(JSON.parse(await stored(`${key}.rf-exposure.json`))).toMatchObject({
      ignore: ['Draft'],
      map: { 'Array gain (dB)': 'ignore' },
    });

    await site.deliverEvents();
    await follow(page, 'Back to the portal');
    await page.getByRole('heading', { name: 'Earlier runs' }).waitFor();
    expect((await rowsOf(page))[0]).toContain('Pass');
  });

  it("does nothing for a form on another site, though the member's cookie goes with it", async () => {
    const page = await signedIn(['radios-eu']);
    await page.goto(`${site.provider.issuer.url}/.well-known/jwks.json`);
    await page.setContent(
      `<form method="post" action="${site.url + at('/delete', SECRET)}"><button>Go</button></form>`,
    );
    await page.getByRole('button').click();
    await page.getByText('came from another site').waitFor();
    expect(await site.uploads.stat(SECRET)).toBeDefined();
  });

  it("leads those who see all teams from a sweep to a team's report", async () => {
    const children = [];
    const batch = site.deployment.start('sweep-batch');
    for (const items of await readBatches(site.aws, 1)) children.push(await runChild(batch, items));
    const map = await writeResults(site.aws, 'night', children);
    const summarise = site.deployment.start('sweep-summarise', site.addresses);
    await summarise({ startedAt: '2026-03-02T02:00:00Z', executionName: 'night', map });

    const page = await signedIn(['all.teams']);
    for (const link of ['Sweeps', '2026-03-02 02:00 UTC', SECRET]) await follow(page, link);
    await page.getByRole('heading', { name: 'The product passes' }).waitFor();
  });
});

it('has asked for nothing that its role does not allow', async () => {
  const actions = site.aws.calls.filter(({ caller }) => caller === 'portal').map(({ action }) => action);
  expect(actions).toEqual(expect.arrayContaining(['s3:ListBucket', 's3:GetObject', 's3:PutObject']));
  expect(await site.deployment.deniedCalls()).toEqual([]);
});
