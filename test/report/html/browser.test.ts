import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser, skipsBrowserTests } from '../../support/browser.ts';
import { evaluateText } from '../../support/evaluate.ts';
import { memoryPipeline, sheetOf, sweep } from '../../support/pipeline.ts';

const SHEET = `product,frequency_mhz,power_dbm,gain_dbi,distance_cm
<b>A</b>,915,20,2,20
</script><script>throw 1</script>,2450,30,12,20
Quiet,915,5,2,20
Typo,915,<img src=x>,2,20
`;

describe.skipIf(skipsBrowserTests('report.html'))('report.html in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(sheet, width = 1200) {
    const page = await browser.newPage({ viewport: { width, height: 800 }, offline: true });
    const mishaps = [];
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => mishaps.push(message.text()));
    page.on('request', (request) => mishaps.push(request.url()));
    await page.setContent((await evaluateText(sheet)).files['report.html']);
    const column = (number) => page.locator(`#rows tbody tr:visible td:nth-child(${number})`).allTextContents();
    return { page, mishaps, column };
  }

  it("shows users' markup as text, with no error and no request", async () => {
    const { page, mishaps, column } = await open(SHEET);
    expect(await column(3)).toEqual(['</script><script>throw 1</script>', 'Typo', '<b>A</b>', 'Quiet']);
    expect(await page.locator('img').count()).toBe(0);
    expect(mishaps).toEqual([]);
  });

  it('filters by words and by verdict', async () => {
    const { page, column } = await open(SHEET);
    await page.getByLabel('Filter rows').fill('quiet');
    expect(await column(1)).toEqual(['4']);
    await page.getByLabel('Filter rows').fill('');
    await page.locator('#rows select').selectOption('pass');
    expect(await column(1)).toEqual(['2', '4']);
  });

  it('sorts figures as numbers, both ways, with blanks last', async () => {
    const { page, column } = await open(SHEET);
    await page.getByRole('button', { name: 'EIRP' }).click();
    expect(await column(6)).toEqual(['7.00', '22.00', '42.00', '']);
    await page.getByRole('button', { name: 'EIRP' }).click();
    expect(await column(6)).toEqual(['42.00', '22.00', '7.00', '']);
  });

  it('opens a row to its cells and its working, and closes it before a sort', async () => {
    const { page, mishaps, column } = await open(SHEET);
    await page.getByRole('button', { name: /^\W*2$/ }).click();
    const working = await page.locator('.working').innerText();
    expect(working).toMatch(/C2 power_dbm\s+20/);
    expect(working).toContain('158.5 mW / (4π × (20 cm)²) = 0.03154 mW/cm²');
    expect(await page.locator('.working sup').allTextContents()).toEqual(['0.6834']);

    await page.getByRole('button', { name: 'EIRP' }).click();
    expect(await column(1)).toEqual(['4', '2', '3', '5']);
    expect(mishaps).toEqual([]);
  });

  it('fits a phone', async () => {
    const { page } = await open(SHEET, 375);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(375);
  });

  it("of a sweep shows what moved as text, links to the sheet's page, and fits a phone", async () => {
    const pipeline = memoryPipeline();
    pipeline.source.put('é #1.csv', sheetOf({ '<img src=x>': 20 }));
    await sweep(pipeline, 1);
    pipeline.source.put('é #1.csv', sheetOf({ '<img src=x>': 45 }));
    const { folder } = await sweep(pipeline, 2);
    const stored = pipeline.results.contents();

    const page = await browser.newPage({ viewport: { width: 375, height: 800 }, offline: true });
    await page.setContent(stored[`${folder}report.html`]);
    expect(await page.locator('section').first().innerText()).toMatch(/<img src=x>[^]*power 20 to 45 dBm/);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(375);
    const link = new URL(await page.locator('a').first().getAttribute('href'), `file:///${folder}`);
    expect(stored[decodeURIComponent(link.pathname.slice(1))]).toContain('<title>Fail');
  });

  it('says why a sheet was rejected', async () => {
    const { page, mishaps } = await open('frequency_mhz,gain_dbi\n915,2\n');
    expect(await page.locator('body').innerText()).toContain('no column for power');
    expect(mishaps).toEqual([]);
  });
});
