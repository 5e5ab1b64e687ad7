/** The built page, opened from a file, and used as a person would: by what things are called. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { buildWorkbench } from '../../lib/workbench/build.ts';
import { accessibilityFaults, launchBrowser } from '../support/browser.ts';

function userOf(page) {
  const settled = async () => {
    await page.waitForFunction(() => document.querySelector('.band[aria-busy="false"]'));
  };
  const user = {
    page,
    settled,
    async open(files) {
      const list = Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: '',
        buffer: Buffer.from(content),
      }));
      await page.locator('input[type=file]').setInputFiles(list);
      await page.locator('header .name', { hasText: list.find(({ name }) => !name.endsWith('.json')).name }).waitFor();
      await settled();
    },
    async click(name, within = page) {
      await within.getByRole('button', { name }).first().click();
      await settled();
    },
    cell: (address) => page.locator(`#cell-${address}`),
    verdict: async () => (await page.locator('.band h2').innerText()).replace(/\s+/g, ' '),
    /** Each regime's share, as in `FCC 4% ISED 7.4%`. */
    shares: async (product) =>
      (await page.getByRole('group', { name: product, exact: true }).locator('.shares').innerText()).replace(
        /\s+/g,
        ' ',
      ),
    async add(fields) {
      const form = page.locator('details');
      if (!(await form.evaluate(({ open }) => open))) await form.locator('summary').click();
      for (const [label, value] of Object.entries(fields)) await form.getByLabel(label).fill(value);
      await user.click('Add the transmitter');
    },
    async keep(name) {
      await page.getByRole('button', { name: 'Keep…' }).click();
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('dialog').getByRole('button', { name }).click(),
      ]);
      await page.getByRole('button', { name: 'Close' }).click();
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    accessibilityFaults: () => accessibilityFaults(page),
  };
  return user;
}

/** Every test also fails if the page logs an error or asks for anything. */
export function workbenchUsers() {
  let [browser, folder, url, pages, mishaps] = [undefined, '', '', [], []];
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'rf-workbench-'));
    const file = join(folder, 'workbench.html');
    writeFileSync(file, await buildWorkbench());
    url = pathToFileURL(file).href;
    browser = await launchBrowser();
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true });
  });
  afterEach(async () => {
    await Promise.all(pages.map((page) => page.close()));
    const found = mishaps;
    [pages, mishaps] = [[], []];
    expect(found).toEqual([]);
  });

  return async (width = 1360) => {
    const page = await browser.newPage({ viewport: { width, height: 860 }, offline: true });
    page.setDefaultTimeout(90_000);
    pages.push(page);
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => mishaps.push(message.text()));
    page.on(
      'request',
      (request) => request.url() !== url && !request.url().startsWith('blob:') && mishaps.push(request.url()),
    );
    await page.goto(url);
    return userOf(page);
  };
}
