/** Whatever a team does in its folder gets a true answer. */
import { describe, expect, it } from 'vitest';
import { mailsOf } from '../../lib/jobs/mail.ts';
import { answerEvent } from '../../lib/jobs/upload/event.ts';
import { reportFault } from '../../lib/jobs/upload/fault.ts';
import { memoryPipeline, notifierFor, sheetOf, sweep } from '../support/pipeline.ts';

const SHEET = 'catalog/red/tag.csv';
const FOLDER_FILE = 'catalog/red/rf-exposure.json';
/** 100 mW passes at 20 cm, and is far over the SAR threshold at 0.5 cm. */
const TAG = 'product,frequency_mhz,power_dbm,gain_dbi\nTag,2450,20,0';

function team() {
  const pipeline = memoryPipeline();
  const notices = [];
  const notifier = notifierFor(notices, ['red']);
  let day = 0;
  const eventOf = (key, text) => {
    const object = pipeline.source.put(key, text);
    return { ...object, eventTime: object.modifiedAt.toISOString() };
  };
  const told = async (action) => {
    await action;
    return notices.splice(0);
  };
  const deliver = (event, to = pipeline) => told(answerEvent(to, event, notifier));
  const stored = (name) => pipeline.results.contents()[name];
  return {
    pipeline,
    eventOf,
    deliver,
    notifier,
    upload: (key, text) => deliver(eventOf(key, text)),
    async remove(key) {
      await pipeline.source.remove(key);
      return deliver({ key, etag: '', eventTime: '2026-01-02T00:00:00.000Z', isRemoval: true });
    },
    giveUp: (event) => told(reportFault(pipeline, event, notifier)),
    night: () => told(sweep(pipeline, ++day, notices, { teams: ['red'] })),
    title: () => /<title>([^:]*)/.exec(stored(`sheets/${SHEET}/report.html`))[1],
    /** As a program that follows the pointer finds it. */
    summary: () => JSON.parse(stored(`${JSON.parse(stored(`sheets/${SHEET}/latest.json`)).run}summary.json`)),
  };
}

async function withTagHeldBack() {
  const red = team();
  await red.upload(FOLDER_FILE, '{"distanceCm": 0.5}');
  await red.upload(SHEET, TAG);
  expect(red.title()).toBe('Needs evaluation');
  return red;
}

describe('a settings file', () => {
  it('that replaces another is told what it dropped, and that a product now passes by that alone', async () => {
    const red = await withTagHeldBack();
    expect(await red.upload(FOLDER_FILE, '{"transmitTogether": false}')).toMatchObject([
      {
        subject: 'RF exposure: 1 setting dropped: rf-exposure.json',
        message: expect.stringContaining('- distanceCm: 0.5'),
      },
      {
        subject: 'RF exposure: Pass, through settings alone: tag.csv',
        message: expect.stringMatching(/Tag: was Needs evaluation[^]*dropped distanceCm: 0.5/),
      },
    ]);
  });

  it('that is deleted drops all that it said, even after a wrong one came between', async () => {
    const red = await withTagHeldBack();
    await red.upload(FOLDER_FILE, '{');
    expect(red.title()).toBe('Invalid');
    const [notice] = await red.remove(FOLDER_FILE);
    expect(notice.message).toMatch(/has been deleted[^]*- distanceCm: 0.5/);
  });

  it("takes a pass away at once, if it is the sheet's own", async () => {
    const red = team();
    await red.upload(SHEET, TAG);
    await red.upload(`${SHEET}.rf-exposure.json`, '{"distanceCm": 0.5}');
    expect(red.title()).toBe('Needs evaluation');
  });

  it('gives one verdict when it arrives with its sheet, whichever event is first', async () => {
    for (const order of [(events) => events, (events) => events.toReversed()]) {
      const red = team();
      const events = [red.eventOf(SHEET, TAG), red.eventOf(`${SHEET}.rf-exposure.json`, '{"distanceCm": 0.5}')];
      const notices = [];
      for (const event of order(events)) notices.push(...(await red.deliver(event)));
      expect(notices.filter(({ kind }) => kind === 'upload')).toMatchObject([{ verdict: 'needs-evaluation' }]);
    }
  });

  it('of a large folder promises no more than the sweep then does', async () => {
    const red = await withTagHeldBack();
    for (let at = 0; at < 25; at++) red.eventOf(`catalog/red/${at}.csv`, sheetOf({ [`Hub ${at}`]: 20 }));
    await red.night();
    expect(await red.upload(FOLDER_FILE, '{}')).toMatchObject([
      { message: expect.stringContaining('told only of a product that gets worse or comes to comply') },
    ]);
    expect([red.title(), red.summary().error.code]).toEqual(['Not checked', 'settings-changed']);
    const [, own] = await red.night();
    expect(own.subject).toContain('1 now passing with the sheet unchanged');
    expect(own.message).toContain(
      'Tag: needs-evaluation -> pass (catalog/red/tag.csv): settings dropped distanceCm: 0.5; the same sheet is now read as distance 0.5 to 20 cm',
    );
  });
});

describe('a change of settings', () => {
  const NEAR = '{"distanceCm": 0.5}';

  it('is told as such after a slip has come between', async () => {
    const red = await withTagHeldBack();
    await red.upload(FOLDER_FILE, '{"distanceCm": 20,}');
    const [, verdict] = await red.upload(FOLDER_FILE, '{"distanceCm": 20}');
    expect(verdict.message).toMatch(/settings alone[^]*set distanceCm: 20 \(was 0.5\)/);
  });

  it("above the teams' folders is told to a team whose sheet must wait", async () => {
    const red = team();
    await red.upload(SHEET, TAG);
    for (let at = 0; at < 25; at++) red.eventOf(`others/${at}.csv`, TAG);
    expect(await red.upload('rf-exposure.json', NEAR)).toMatchObject([
      { team: 'none' },
      { team: 'red', subject: 'RF exposure: 1 sheet to check again: rf-exposure.json' },
    ]);
    expect(red.title()).toBe('Not checked');
  });

  it('that was given up leaves no pass behind', async () => {
    const red = team();
    await red.upload(SHEET, TAG);
    await red.giveUp(red.eventOf(FOLDER_FILE, NEAR));
    expect([red.title(), red.summary().verdict]).toEqual(['Not checked', 'invalid']);
  });

  it('that is undone while its pass is being mailed does not leave that pass', async () => {
    const red = await withTagHeldBack();
    const { send } = red.notifier;
    red.notifier.send = async (notice) => {
      if (notice.verdict === 'pass') await red.upload(FOLDER_FILE, NEAR);
      await send(notice);
    };
    expect((await red.remove(FOLDER_FILE)).at(-1).verdict).toBe('needs-evaluation');
    expect(red.title()).toBe('Needs evaluation');
  });

  it('is not undone by a sweep that began before it', async () => {
    const red = team();
    red.eventOf(SHEET, TAG);
    const { source } = red.pipeline;
    const read = source.read;
    source.read = async function* (object) {
      source.read = read;
      await red.upload(FOLDER_FILE, NEAR);
      yield* read(object);
    };
    await red.night();
    expect(red.title()).toBe('Needs evaluation');
  });
});

it('announces no pass for a version that has been replaced already', async () => {
  const red = team();
  const first = red.eventOf(SHEET, sheetOf({ Tag: 20 }));
  red.eventOf(SHEET, sheetOf({ Tag: 45 }));
  expect(await red.deliver(first)).toEqual([]);
});

it('marks what a later message of a digest has replaced', () => {
  const [{ subject, message }] = mailsOf(
    ['pass', 'fail', 'pass', 'fail'].map((verdict, at) => ({
      kind: 'upload',
      team: 'red',
      sheet: 'a.csv',
      verdict,
      subject: `RF exposure: ${verdict}`,
      message: '',
      sentAt: `2026-03-02T09:00:0${at}.000Z`,
    })),
  );
  expect(subject).toBe('RF exposure: 4 messages, 1 not passing');
  expect(message.match(/^(?:pass|fail).*/gm)).toEqual(['fail (09:00:03 UTC)']);
});

describe('a sheet that passed', () => {
  async function withPass() {
    const red = team();
    await red.upload(SHEET, sheetOf({ Tag: 20 }));
    return red;
  }

  it('loses its pass before a revision is read, is reported if that never ends, and is mended by a replay', async () => {
    const red = await withPass();
    const revision = red.eventOf(SHEET, sheetOf({ Tag: 45 }));
    const read = () => {
      throw new Error('Out of memory');
    };
    await expect(
      red.deliver(revision, { ...red.pipeline, source: { ...red.pipeline.source, read } }),
    ).rejects.toThrow();
    expect(red.title()).toBe('Not checked yet');

    expect(await red.giveUp(revision)).toMatchObject([{ team: 'red', subject: 'RF exposure: Not checked: tag.csv' }]);
    expect(red.title()).toBe('Not checked');
    expect(red.summary()).toMatchObject({ status: 'rejected', verdict: 'invalid', error: { code: 'not-checked' } });

    expect(await red.deliver(revision)).toMatchObject([{ verdict: 'fail' }]);
    expect(red.title()).toBe('Fail');
  });

  it('keeps the verdict of a later revision when an earlier one is given up', async () => {
    const red = await withPass();
    const lost = red.eventOf(SHEET, sheetOf({ Tag: 21 }));
    await red.upload(SHEET, sheetOf({ Tag: 45 }));
    expect(await red.giveUp(lost)).toEqual([]);
    expect(red.title()).toBe('Fail');
  });

  it('has no verdict once deleted, whatever event comes late, and has one again when it is back', async () => {
    const red = await withPass();
    const late = red.eventOf(SHEET, sheetOf({ Tag: 21 }));
    expect(await red.remove(SHEET)).toMatchObject([{ kind: 'deleted', team: 'red' }]);
    expect([...(await red.deliver(late)), ...(await red.remove(SHEET))]).toEqual([]);
    expect([red.title(), red.summary().verdict]).toEqual(['Deleted', 'invalid']);

    // To delete the marker of a deletion is a removal too.
    const restored = { ...red.eventOf(SHEET, sheetOf({ Tag: 45 })), isRemoval: true };
    expect(await red.deliver(restored)).toMatchObject([{ verdict: 'fail' }]);
    expect(red.title()).toBe('Fail');
  });

  it('is not mailed to its team again at night when an upload has said that it fails', async () => {
    const red = await withPass();
    await red.night();
    await red.upload(SHEET, sheetOf({ Tag: 45 }));
    expect(await red.night()).toMatchObject([{ subject: 'RF exposure sweep: 1 regressed, as mailed on upload' }]);
  });
});

it.each([
  ['report.pdf', 'not a spreadsheet'],
  ['sheets.zip', 'Unpack it'],
  ['rf-exposure.json.txt', 'named exactly rf-exposure.json'],
  ['rf-exposure (1).json', 'named exactly rf-exposure.json'],
  ['tag.csv.RF-Exposure.JSON', 'named exactly rf-exposure.json'],
  ['README.txt', 'prose'],
])('says why %s was not read', async (name, why) => {
  expect(await team().upload(`red/${name}`, '{"distanceCm": 1}')).toEqual([
    { kind: 'file', team: 'red', subject: `RF exposure: Not read: ${name}`, message: expect.stringContaining(why) },
  ]);
});

it.each(['', '.DS_Store', '~$tag.xlsx', 'Thumbs.db'])('says nothing of "red/%s"', async (name) => {
  expect(await team().upload(`red/${name}`, '')).toEqual([]);
});

it("names a pass's product and margin, and a bad cell's column and value", async () => {
  // ISED's 5.424 W/m² at 2450 MHz is reached by 34.355 dBm at 20 cm.
  const [pass] = await team().upload(SHEET, sheetOf({ Tag: 20 }));
  expect(pass.message).toContain('Tag: Pass, with 14.35 dB to spare.');
  const [bad] = await team().upload(SHEET, sheetOf({ Tag: 'TBD' }));
  expect(bad.message).toContain('C2, column "power_dbm", value "TBD": ');
});

it('leaves no message out of a burst that is too large for one mail', () => {
  const burst = Array.from({ length: 200 }, (_, at) => ({
    kind: 'upload',
    team: 'red',
    verdict: 'pass',
    subject: `RF exposure: Pass: ${at}.csv`,
    message: '网'.repeat(1000),
    sentAt: '2026-03-02T09:00:00.000Z',
  }));
  const mails = mailsOf(burst);
  expect(mails).toHaveLength(3);
  for (const { message } of mails) expect(Buffer.byteLength(message)).toBeLessThan(256 * 1024);
  expect(mails.flatMap(({ message }) => message.match(/\d+\.csv/g))).toEqual(burst.map((_, at) => `${at}.csv`));
});
