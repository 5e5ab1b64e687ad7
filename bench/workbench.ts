/** How soon the workbench answers, in Chromium. Needs `npm run build` first, and CHROMIUM_PATH unless that is /usr/bin/chromium. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { catalogLines } from './catalog.ts';

const PAGE = pathToFileURL(join(import.meta.dirname, '../dist/workbench.html')).href;
const ROUNDS = 5;

/** Runs in the page: the time from an action until its result has been drawn. It is text, since Node has no DOM types. */
const timed = (action: string): string => `(async () => {
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  ${action};
  await new Promise((resolve) => setTimeout(resolve));
  do await frame(); while (!document.querySelector('.band[aria-busy="false"]'));
  return performance.now() - start;
})()`;

const DROP = timed(`const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([window.sheet], 'catalog.csv'));
  document.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }))`);
const CHANGE = timed(`const input = document.querySelector('.figures input');
  input.value = String(Number(input.value) - 1);
  input.dispatchEvent(new Event('input', { bubbles: true }))`);
const SCROLL = timed(`document.querySelector('.grid').scrollTop += 20_000`);

async function roundOn(page: Page, sheet: string): Promise<number[]> {
  await page.goto(PAGE);
  await page.evaluate(`window.sheet = ${JSON.stringify(sheet)}`);
  // About what it takes a person to find the file.
  await page.waitForTimeout(1500);
  return [await page.evaluate<number>(DROP), await page.evaluate<number>(CHANGE), await page.evaluate<number>(SCROLL)];
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });
try {
  console.log('| Rows | Drop to verdict, ms | A change, ms | A jump in the grid, ms |\n|--:|--:|--:|--:|');
  for (const rows of [40, 1000, 50_000]) {
    const sheet = [...catalogLines(rows, { seed: 42, prefix: 'SKU-' })].join('');
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, offline: true });
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await roundOn(page, sheet));
    const times = [0, 1, 2].map((at) => Math.round(median(rounds.map((round) => round[at] ?? NaN))));
    console.log(`| ${rows.toLocaleString('en-US')} | ${times.join(' | ')} |`);
    await page.close();
  }
} finally {
  await browser.close();
}
