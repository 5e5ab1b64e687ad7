import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const executablePath = [
  process.env.CHROMIUM_PATH,
  ...process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium')),
].find((path) => path && existsSync(path));

/** Says so if they are skipped. With REQUIRE_BROWSER set they never are, and fail instead. */
export function skipsBrowserTests(subject: string): boolean {
  const skipped = !executablePath && !process.env.REQUIRE_BROWSER;
  if (skipped)
    process.stderr.write(`Skipped the browser tests of ${subject}: no chromium on PATH or in CHROMIUM_PATH.\n`);
  return skipped;
}

export const launchBrowser = () =>
  chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });

export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' | ')}`);
}
