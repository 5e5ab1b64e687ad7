import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { evaluateSheet } from '../../lib/index.ts';
import { settingsFinder } from '../../lib/jobs/settings-files.ts';
import { runSweep } from '../../lib/jobs/sweep/sweep-location.ts';
import { evaluateText, recordsOf } from '../support/evaluate.ts';
import { memoryStore } from '../support/memory-store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function settingsFor(key, files, sources = {}) {
  const store = memoryStore();
  for (const [folder, content] of Object.entries(files))
    store.put(`${folder}rf-exposure.json`, JSON.stringify(content));
  return settingsFinder(store, { settings: { isedIssue: 6 }, ...sources })(key);
}

describe('settings files', () => {
  it('apply to their folder and below, and the nearer wins key by key', async () => {
    const { settings, files } = await settingsFor('a/b/x.csv', {
      '': { isedIssue: 5, distanceCm: 30, map: { P: 'power_w', G: 'gain_dbi' }, ignore: ['Old'] },
      'a/': { distanceCm: 40, map: { P: 'power_mw' }, ignore: ['Draft'] },
      'c/': { distanceCm: 50 },
    });
    expect({ settings, files }).toEqual({
      settings: { isedIssue: 5, distanceCm: 40, map: { P: 'power_mw', G: 'gain_dbi' }, ignore: ['Old', 'Draft'] },
      files: ['memory://rf-exposure.json', 'memory://a/rf-exposure.json'],
    });
  });

  it('can single out one sheet, by its path from their folder', async () => {
    const files = { 'a/': { distanceCm: 30, sheets: { 'b/x.csv': { distanceCm: 1 } } } };
    const found = await Promise.all(['a/b/x.csv', 'a/x.csv'].map((key) => settingsFor(key, files)));
    expect(found.map(({ settings }) => settings.distanceCm)).toEqual([1, 30]);
  });

  it("lose to flags, and win over the stack's options", async () => {
    const sources = {
      settings: { isedIssue: 6, distanceCm: 20, distanceIsFallback: true },
      flags: { fccMethod: '2021' },
    };
    const { settings } = await settingsFor('x.csv', { '': { distanceCm: 1, fccMethod: 'v06' } }, sources);
    expect(settings).toEqual({ isedIssue: 6, distanceCm: 1, fccMethod: '2021' });
  });
});

describe('a wrong file that teams share', () => {
  async function faultFor(key, text, folder = 'catalog/') {
    const store = memoryStore();
    store.put(`${folder}rf-exposure.json`, text);
    return (await settingsFinder(store, { settings: { isedIssue: 6 }, teams: ['red', 'blue'] })(key)).fault;
  }

  it.each([
    '{"sheets": {"blue/secret.csv": {"distanceCm": "x"}}}',
    '{"sheets": {"blue/secret.csv": {"distance": 1}}}',
    '{"sheets": {"blue": {"secret.csv": {}}}}',
    '{"blue/secret.csv": {"distanceCm": 1}}',
    '{"map": {"blue/secret.csv": {}}}',
    '{"sheets": {"blue/secret": x}}',
  ])("rejects a team's sheets without naming another's: %s", async (text) => {
    const fault = await faultFor('catalog/red/a.csv', text);
    expect(fault).toContain('catalog/rf-exposure.json is wrong');
    expect(fault).not.toContain('secret');
    expect(await faultFor('catalog/of-no-team.csv', text)).toContain('secret');
  });

  it("names the keys that are general or the team's own", async () => {
    const wrong = { distanceCm: 'x' };
    const text = JSON.stringify({ isedIssue: 4, sheets: { 'catalog/blue/b.csv': wrong, 'catalog/red/b.csv': wrong } });
    const fault = await faultFor('red/a.csv', text, '');
    expect(fault).toMatch(/isedIssue: .*sheets\.catalog\/red\/b\.csv\.distanceCm/);
    expect(fault).not.toContain('blue');
  });

  it("is unlike a team's own file, of which the team is told all", async () => {
    expect(await faultFor('red/a.csv', '{"sheets": {"old/b.csv": x}}', 'red/')).toContain('b.csv');
  });
});

describe('on disk', () => {
  function tree(files) {
    const root = temporaryFolder();
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    return (path) => join(root, path);
  }
  const SHEET = 'frequency_mhz,Sendung,gain_dbi\n915,100,2';

  it('a file above the folder applies to the library and to a sweep alike, with a byte-order mark too', async () => {
    const at = tree({
      'rf-exposure.json': `\uFEFF${JSON.stringify({ sheets: { 'catalog/team/x.csv': { map: { Sendung: 'power_mw' } } } })}`,
      'catalog/team/x.csv': SHEET,
    });
    const summary = await evaluateSheet(at('catalog/team/x.csv'), { out: at('one') });
    expect(summary).toMatchObject({ verdict: 'pass', settingsFiles: [at('rf-exposure.json')] });
    expect(recordsOf(readFileSync(at('one/results.csv'), 'utf8'))).toMatchObject([{ eirp_dbm: '22.00' }]);
    expect(await runSweep(at('catalog'), at('all'), {})).toMatchObject({ verdict: 'pass' });
  });

  it.each([
    ['{ "distance": 20 }', /"distance"/],
    ['{ "map": { "Sendung": "watts" } }', /map\.Sendung/],
    ['{ "sheets": { "y.csv": { "isedIssue": 4 } } }', /sheets\.y\.csv\.isedIssue/],
    ['{ "map": ', /not valid JSON/],
  ])('a wrong file rejects its sheets, and names the key: %s', async (text, message) => {
    const at = tree({ 'rf-exposure.json': text, 'x.csv': SHEET });
    const summary = await evaluateSheet(at('x.csv'), { out: at('out') });
    expect(summary).toMatchObject({
      status: 'rejected',
      error: { code: 'bad-settings', message: expect.stringMatching(message) },
    });
  });
});

describe('a mapping', () => {
  it.each([
    ['Sendung', 'Sendung (mW)', 'power_mw', '20.00'],
    ['Sendung (mW)', 'Sendung', 'power_mw', '20.00'],
    ['Sendung', 'Sendung (W)', 'power_mw', '50.00'],
    ['Sendung (W)', 'Sendung (W)', 'power_mw', '20.00'],
  ])('of %j reads %j, mapped to %s, as %s dBm', async (mapped, heading, name, powerDbm) => {
    const { results } = await evaluateText(`frequency_mhz,${heading},gain_dbi\n915,100,2`, { map: { [mapped]: name } });
    expect(results).toMatchObject([{ power_dbm: powerDbm }]);
  });

  it('with a unit leaves alone the same words with another', async () => {
    const { results } = await evaluateText('frequency_mhz,Power (dBm),gain_dbi\n915,20,2', {
      map: { 'Power (W)': 'ignore' },
    });
    expect(results).toMatchObject([{ power_dbm: '20.00' }]);
  });
});
