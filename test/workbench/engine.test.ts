import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { isSheet } from '../../lib/jobs/run-folder.ts';
import { buildWorkbench } from '../../lib/workbench/build.ts';
import { launchBrowser, skipsBrowserTests } from '../support/browser.ts';
import { evaluate, type Request } from './evaluate.ts';

const CORPUS = 'test/corpus/sheets';
const SHEETS = readdirSync(CORPUS, { recursive: true, encoding: 'utf8' })
  .map((path) => join(CORPUS, path))
  .filter((path) => isSheet(path) && statSync(path).isFile());

const HEADINGS = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm\n';

const requestFor = (bytes: Buffer, name = 'sheet.csv'): Request => ({ name, base64: bytes.toString('base64') });
const textOf = (base64 = '', encoding: BufferEncoding = 'utf8') => Buffer.from(base64, 'base64').toString(encoding);

/** As Latin-1, which keeps every byte and still shows where two files differ. */
const tablesOf = (files) => ['results', 'products', 'problems'].map((name) => textOf(files[`${name}.csv`], 'latin1'));

async function pdfTextOf(files): Promise<string> {
  const name = Object.keys(files).find((key) => key.endsWith('.pdf'));
  const { text } = await extractText(new Uint8Array(Buffer.from(files[name], 'base64')), { mergePages: true });
  return text;
}

describe.skipIf(skipsBrowserTests('the engine'))('the engine in a worker, from file://', () => {
  const mishaps = [];
  let folder;
  let browser;
  let page;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'rf-exposure-'));
    const file = join(folder, 'engine.html');
    const html = await buildWorkbench({
      entries: {
        worker: resolve('test/workbench/engine-worker.ts'),
        view: resolve('test/workbench/engine-view.ts'),
        style: resolve('lib/workbench/view/style.css'),
      },
    });
    writeFileSync(file, html);

    const address = pathToFileURL(file).href;
    browser = await launchBrowser();
    page = await browser.newPage({ offline: true });
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => mishaps.push(message.text()));
    page.on('request', (request) => {
      if (request.url() !== address && !request.url().startsWith('blob:')) mishaps.push(request.url());
    });
    await page.goto(address);
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function inBoth(request: Request) {
    const [{ files, ...rest }, onNode] = await Promise.all([
      page.evaluate((sent) => window.ask(sent), request),
      evaluate(request),
    ]);
    expect({ ...rest, mishaps }).toEqual({ violations: [], mishaps: [] });
    return { inWorker: files, onNode };
  }

  it.each(SHEETS)('gives the same tables as Node for %s', async (path) => {
    const { inWorker, onNode } = await inBoth(requestFor(readFileSync(path), basename(path)));

    expect(tablesOf(inWorker)).toEqual(tablesOf(onNode));
    const [found, wanted] = [inWorker, onNode].map((files) => JSON.parse(textOf(files['summary.json'])));
    for (const key of ['verdict', 'error', 'source', 'rules']) expect(found[key]).toEqual(wanted[key]);
  });

  it.each([
    ['windows-1252', 'Émetteur – café'],
    ['shift_jis', '無線モジュール'],
    ['windows-1251', 'Передатчик'],
  ])('reads %s', async (encoding, product) => {
    const sheet = iconv.encode(`${HEADINGS}${product},915,20,2,20\n`, encoding);

    const { inWorker, onNode } = await inBoth({ ...requestFor(sheet), settings: { encoding } });

    expect(textOf(inWorker['results.csv'])).toContain(product);
    expect(tablesOf(inWorker)).toEqual(tablesOf(onNode));
  });

  it("writes a PDF with the text of Node's", async () => {
    const sheet = Buffer.from(`${HEADINGS}Héron 中,915,20,2,20\n`);

    const { inWorker, onNode } = await inBoth({ ...requestFor(sheet), report: true });

    expect(Object.keys(inWorker)).toEqual(Object.keys(onNode));
    expect(await pdfTextOf(inWorker)).toContain('Héron [U+4E2D]');
    expect(await pdfTextOf(inWorker)).toBe(await pdfTextOf(onNode));
  });

  // So many rows that the library hands their zipping to a worker of its own.
  it("writes Node's results.xlsx", async () => {
    const sheet = Buffer.from(HEADINGS + 'Heron,915,20,2,20\n'.repeat(150));

    const { inWorker, onNode } = await inBoth({ ...requestFor(sheet), report: true });

    expect(textOf(inWorker['results.xlsx'])).toMatch(/^PK/);
    expect(inWorker['results.xlsx'] === onNode['results.xlsx']).toBe(true);
  });

  it("writes Node's as-read.csv", async () => {
    const sheet = readFileSync(join(CORPUS, 'european-excel.csv'));

    const { inWorker, onNode } = await inBoth({ ...requestFor(sheet), asRead: true });

    expect(textOf(inWorker['as-read.csv'])).toContain('frequency_mhz');
    expect(inWorker['as-read.csv']).toBe(onNode['as-read.csv']);
  });

  it('starts again after it is terminated', async () => {
    await page.evaluate(() => window.restart());

    const { inWorker } = await inBoth(requestFor(Buffer.from(`${HEADINGS}Heron,915,20,2,20\n`)));

    expect(textOf(inWorker['results.csv'])).toContain('Heron');
  });
});
