import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { evaluateText } from '../../support/evaluate.ts';

const HEADER = 'Model,Frequency (MHz),Power (dBm),Gain (dBi),Separation (cm)';

const pageOf = async (sheet) => (await evaluateText(sheet)).files['report.html'];
const linksIn = (page) => [...page.matchAll(/href="#(cell-[^"]*)"/g)].map(([, id]) => id);
const deadLinksIn = (page) => linksIn(page).filter((id) => page.split(`id="${id}"`).length !== 2);

describe("the page's grid", () => {
  it('says what each column was read as, and has a legend with signs', async () => {
    const page = await pageOf(`${HEADER}\nA,915,20,2,25`);
    expect(page).toContain('Power (dBm)</bdi><small>Conducted power (dBm).</small>');
    expect(page).toContain('<li class="as-input"><bdi data-sign="●">Input</bdi></li>');
  });

  it('is linked to by guesses, questions and problems', async () => {
    const page = await pageOf(
      `${HEADER}\nA,2437,27,6,20\nB,915,1,2,25\nC,915,x,2,25\nNote: also sold with a 9 dBi antenna.`,
    );
    expect(linksIn(page)).toEqual(expect.arrayContaining(['cell-1-E1', 'cell-1-A5', 'cell-1-C4']));
    expect(deadLinksIn(page)).toEqual([]);
  });

  it('links a guess about a list to the tab of the list', async () => {
    const page = await pageOf(readFileSync('test/corpus/sheets/fresh/joined-tabs.xlsx'));
    expect(page).toContain('<a href="#cell-1-D1">Products!D1</a>');
    expect(deadLinksIn(page)).toEqual([]);
  });

  it('of a long sheet keeps the rows that are pointed at, and says what it leaves out', async () => {
    const rows = Array.from({ length: 20_000 }, (_, at) => `P${at},915,${at % 19_000 === 148 ? 'x' : 20},2,25`);
    const page = await pageOf([HEADER, ...rows].join('\n'));
    expect(linksIn(page)).toContain('cell-1-C150');
    expect(page).toContain('Rows 151 to 20,001 are not shown');
    expect(deadLinksIn(page)).toEqual([]);
  });

  it('shows a rejected sheet, with no marks', async () => {
    const page = await pageOf('Fruit,Price\nApple,3');
    expect(page).toMatch(/was rejected[^]*<td>Apple<\/td>/);
    expect(page).not.toContain('class="legend"');
  });

  it("keeps users' markup as text", async () => {
    const page = await pageOf(`<img src=x>\n${HEADER},"a"" onclick=""b"\n<i>A,915,20,2,25,<a href=x>`);
    expect(page).not.toMatch(/<img|<i>A|" onclick|<a href=x/);
  });
});
