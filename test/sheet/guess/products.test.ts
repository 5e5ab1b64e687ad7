/** Each radio here passes alone. Together they are 123% of ISED's limit, so a wrong split into products is a wrong pass. */
import { utils, write } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

const HEADINGS = 'Frequency (MHz),Power (dBm),Gain (dBi)';
const [WIFI, LORA] = ['2437,29,3', '915,27,2.5'];

function workbookOf(tabs) {
  const book = utils.book_new();
  for (const [name, csv] of Object.entries(tabs))
    utils.book_append_sheet(book, utils.aoa_to_sheet(csv.split('\n').map((line) => line.split(','))), name);
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

const tabs = (first, second, more = {}) =>
  workbookOf({ ...more, [first]: `Radio,${HEADINGS}\nWiFi,${WIFI}`, [second]: `Radio,${HEADINGS}\nLoRa,${LORA}` });
const items = (title) => `${title}\nItem Number,Radio,${HEADINGS}\n900-01,WiFi,${WIFI}\n900-02,LoRa,${LORA}`;

it.each([
  ['tabs with unlike names', tabs('Doorbell', 'Base Station'), 'pass'],
  ['tabs whose names start alike', tabs('Falcon', 'Falcon (cont.)'), 'needs-evaluation'],
  ['tabs under a cover', tabs('Lid', 'Base', { Cover: 'Project,Falcon' }), 'needs-evaluation'],
  ['tabs named for parts', tabs('Main board', 'Daughter board'), 'fail'],
  ['item numbers', items(''), 'pass'],
  ['item numbers in a catalog', items('Product catalog 2026'), 'pass'],
  ['item numbers under any other title', items('Radios inside the GW-1'), 'needs-evaluation'],
  [
    'item numbers with a parent',
    `Item Number,Parent Assembly,${HEADINGS}\n900-01,GW-1,${WIFI}\n900-02,GW-1,${LORA}`,
    'needs-evaluation',
  ],
  [
    'item numbers of modules',
    `Item Number,Description,${HEADINGS}\n900-01,WiFi module,${WIFI}\n900-02,LoRa module,${LORA}`,
    'needs-evaluation',
  ],
])('%s', async (_, sheet, verdict) => {
  expect((await evaluateText(sheet)).summary.verdict).toBe(verdict);
});

it.each([
  [
    'a list of other quantities',
    `Product,${HEADINGS}\nHub,${WIFI}\n\nShipping\nCarton,Qty,Weight (kg),Length (cm)\nSmall,12,3.5,30\n\nMast,${LORA}`,
  ],
  ['further sections', `Radio,${HEADINGS}\nKestrel Gateway\nWiFi,2437,20,3\nWren Sensor\nLoRa,915,14,1`],
])('reads the transmitters around %s, and nothing else', async (_, sheet) => {
  expect(
    (await evaluateText(sheet)).results.map(({ frequency_mhz, verdict }) => `${frequency_mhz} ${verdict}`),
  ).toEqual(['2437 pass', '915 pass']);
});
