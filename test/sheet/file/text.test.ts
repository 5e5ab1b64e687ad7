import { Readable } from 'node:stream';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { CSV_OPTIONS, csvSplitter } from '../../../lib/sheet/file/csv.ts';
import { decode } from '../../../lib/sheet/file/decode.ts';
import { openGrids } from '../../../lib/sheet/file/index.ts';
import { evaluateText } from '../../support/evaluate.ts';

const HEADER = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm\n';
const ROW = 'A,915,20,2,20\n';
const SHEET = `${HEADER}Estación,902–928,20,2,20\n`;

describe('the CSV splitter', () => {
  it('gives the records that csv-parse gives alone, wherever the text is cut', () => {
    const texts = fc
      .array(fc.constantFrom('a', 'é', ' ', ',', '"', '""', '\n', '\r', '\r\n'), { maxLength: 30 })
      .map((list) => list.join(''));
    const attempt = (read) => {
      try {
        return read();
      } catch {
        return 'refused';
      }
    };
    fc.assert(
      fc.property(texts, fc.nat(40), (text, cut) => {
        const split = csvSplitter(',', 1000);
        const ours = attempt(() => [...split(text.slice(0, cut), false), ...split(text.slice(cut), true)]);
        const theirs = attempt(() => parse(text, CSV_OPTIONS));
        // csv-parse keeps the opening mark of a cell that it closed at a stray one. Across lines, we refuse that.
        const swallowed = theirs !== 'refused' && theirs.flat().some((cell) => /^".*[\r\n].*"/s.test(cell));
        if (!(swallowed && ours === 'refused')) expect(ours).toEqual(theirs);
      }),
      { numRuns: 10_000 },
    );
  });
});

describe('a text file', () => {
  it.each([
    ['UTF-8 with a mark', `\uFEFF${SHEET}`],
    ['UTF-16LE', iconv.encode(SHEET, 'utf16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(SHEET, 'utf16be', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(SHEET, 'utf16le')],
    ['Windows-1252', iconv.encode(SHEET, 'windows-1252')],
    ['semicolons', SHEET.replaceAll(',', ';')],
    ['tabs', SHEET.replaceAll(',', '\t')],
    ['a sep= line', `sep=^\r\n${SHEET.replaceAll(',', '^')}`],
    ['CR line ends', SHEET.replaceAll('\n', '\r')],
    ['no last line end', SHEET.trimEnd()],
  ])('reads the same in %s', async (_, content) => {
    const { results } = await evaluateText(content);
    expect(results).toMatchObject([{ row: '2', product: 'Estación', frequency_mhz: '902-928', eirp_mw: '158.49' }]);
  });

  it.each([
    ['utf-8', 0],
    ['windows-1252', 1],
  ])('is found to be %s when its first accent comes late', async (encoding, warnings) => {
    const { results, summary } = await evaluateText(
      iconv.encode(`${HEADER}${ROW.repeat(12_000)}Café,915,20,2,20`, encoding),
    );
    expect(results).toHaveLength(12_001);
    expect(results.at(-1)).toMatchObject({ row: '12002', product: 'Café' });
    expect(summary.warnings).toHaveLength(warnings);
  });

  it.each(['utf-8', 'windows-1252', 'utf-16be'])('in %s may arrive a byte at a time', async (encoding) => {
    const bytes = iconv.encode(`${SHEET}é`, encoding);
    const chunks = Readable.from([...bytes].map((byte) => Buffer.of(byte)));
    expect((await Array.fromAsync(decode(chunks, bytes, undefined).text)).join('')).toBe(`${SHEET}é`);
  });

  it('keeps a quoted cell of several lines as one row', async () => {
    const { results } = await evaluateText(`${HEADER}"A\n6"" whip",915,20,2,20\n${ROW}`);
    expect(results.map(({ row }) => row)).toEqual(['2', '3']);
  });

  it('follows --encoding', async () => {
    const { results } = await evaluateText(iconv.encode(`${HEADER}网关,915,20,2,20`, 'gbk'), { encoding: 'gbk' });
    expect(results[0].product).toBe('网关');
  });

  it.each([
    ['not-a-sheet', '%PDF-1.7\n'],
    ['empty', ''],
    ['bad-encoding', Buffer.concat([Buffer.from(SHEET), Buffer.from([0xe9, 0x2c])])],
    ['unclosed-quote', `${HEADER}"${ROW}`],
    ['unclosed-quote', `${HEADER}"${ROW.repeat(20_000)}`],
    ['unclosed-quote', `${HEADER}"${ROW}${ROW}6" whip,915,20,2,20\n`],
    ['unclosed-quote', `${HEADER}"${ROW}${ROW}"B",915,20,2,20\n`],
    ['record-too-long', 'x'.repeat(200_000)],
    ['too-many-columns', `${'x,'.repeat(5000)}\n`],
  ])('is rejected as %s, and leaves no results', async (code, content) => {
    const { summary, files } = await evaluateText(content);
    expect(summary).toMatchObject({ status: 'rejected', error: { code } });
    expect(Object.keys(files).sort()).toEqual(['report.html', 'summary.json']);
  });

  it.each(['\n', '\r'])('is refused for its rows, ended by %j, before any is evaluated', async (end) => {
    const block = Buffer.from(`a,b,c${end}`.repeat(10_000));
    async function* open() {
      for (let blocks = 0; blocks < 201; blocks++) yield block;
    }
    const source = { name: 'a.csv', sizeBytes: 201 * block.length, open };
    await expect(openGrids(source, { headerScore: () => 0 })).rejects.toMatchObject({ code: 'too-many-rows' });
  });

  it('is refused for its size before it is opened', async () => {
    const source = { name: 'a.csv', sizeBytes: 257 * 2 ** 20, open: () => expect.unreachable() };
    await expect(openGrids(source, { headerScore: () => 0 })).rejects.toMatchObject({ code: 'too-large' });
  });
});
