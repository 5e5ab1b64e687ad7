import { expect, it } from 'vitest';
import { withAnswer } from '../../lib/evaluation/own-settings.ts';
import { settingsFinder } from '../../lib/jobs/settings-files.ts';
import { answerEvent } from '../../lib/jobs/upload/event.ts';
import { folderStore } from '../../lib/storage/folder.ts';
import { memoryPipeline, notifierFor, sheetOf, sweep } from '../support/pipeline.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const OWN = 'team/a.csv.rf-exposure.json';

it('is the nearest file of all, for its sheet alone, and yields to flags', async () => {
  const { source, settings } = memoryPipeline();
  source.put('team/rf-exposure.json', '{"distanceCm":30,"sheets":{"a.csv":{"distanceCm":40,"licensed":true}}}');
  source.put(OWN, '{"distanceCm":50,"isedIssue":6}');
  const find = settingsFinder(source, { settings, flags: { isedIssue: 5 } });
  expect(await find('team/a.csv')).toMatchObject({
    settings: { distanceCm: 50, licensed: true, isedIssue: 5 },
    files: ['memory://team/rf-exposure.json', `memory://${OWN}`],
  });
  expect((await find('team/b.csv')).settings.distanceCm).toBe(30);
});

it('is not missed by a sheet whose name leaves no room for one', async () => {
  const find = settingsFinder(folderStore(temporaryFolder()), { settings: { isedIssue: 6 } });
  expect((await find(`${'a'.repeat(250)}.csv`)).files).toEqual([]);
});

it.each([
  ['{}', true, undefined, 'team/a.csv will be checked again now'],
  ['{}', false, undefined, 'There is no sheet named team/a.csv'],
  ['{"distance":1}', true, 'invalid', 'Unrecognized key: "distance"'],
])('tells its team of the upload of %s (sheet there: %s)', async (text, hasSheet, verdict, words) => {
  const pipeline = memoryPipeline();
  if (hasSheet) pipeline.source.put('team/a.csv', sheetOf({ A: 20 }));
  const notices = [];
  const upload = { ...pipeline.source.put(OWN, text), eventTime: '2026-01-01T00:00:00Z' };

  expect(await answerEvent(pipeline, upload, notifierFor(notices, ['team']))).toBe('settings');

  expect(notices).toMatchObject([
    { kind: 'settings', team: 'team', message: expect.stringContaining(words) },
    ...(hasSheet ? [{ kind: 'upload', verdict: verdict ?? 'pass' }] : []),
  ]);
  expect(notices[0].verdict).toBe(verdict);
});

it('is no sheet to a sweep, which blames a moved ratio on the sheet and not on a confirmation', async () => {
  const pipeline = memoryPipeline();
  pipeline.source.put('team/a.csv', sheetOf({ A: 20 }));
  await sweep(pipeline, 1);
  pipeline.source.put(OWN, '{"confirmed":{"version":1,"tabs":[]}}');
  pipeline.source.put('team/a.csv', sheetOf({ A: 21 }));
  expect(await sweep(pipeline, 2)).toMatchObject({ sheets: { rejected: 0 }, firstChanges: [{ cause: 'sheet' }] });

  pipeline.source.put(OWN, '{"confirmed":{"version":1,"tabs":[]},"map":{"distance_cm":"distance_in"}}');
  expect((await sweep(pipeline, 3)).firstChanges).toMatchObject([{ cause: 'rules-or-settings' }]);
});

it('takes an answer twice as it does once', () => {
  const answer = { ignore: ['Old'], map: { Power: 'eirp' }, corrections: [{ give: { gain_dbi: 3 } }] };
  const once = withAnswer({ ignore: ['Draft'], map: { Power: 'power', Price: 'ignore' } }, answer);
  expect(once).toEqual({ ...answer, ignore: ['Draft', 'Old'], map: { Power: 'eirp', Price: 'ignore' } });
  expect(withAnswer(once, answer)).toEqual(once);
});
