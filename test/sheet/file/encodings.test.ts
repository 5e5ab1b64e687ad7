import { Readable } from 'node:stream';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decode } from '../../../lib/sheet/file/decode.ts';
import { evaluateText } from '../../support/evaluate.ts';
import { OTHERS, sheetsIn, WESTERN } from './legacy-sheets.ts';

const HEADER = 'product,frequency_mhz,power_dbm,gain_dbi,distance_cm\n';
const ROW = 'A,915,20,2,20\n';
const JAPANESE_ROW = '温度センサー,915,20,2,20\n';

async function decoded(bytes: Buffer, chunkBytes = bytes.length): Promise<{ text: string; name: string }> {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, index) =>
    bytes.subarray(index * chunkBytes, (index + 1) * chunkBytes),
  );
  const { text, encoding } = decode(Readable.from(chunks), bytes.subarray(0, 1024), undefined);
  return { text: (await Array.fromAsync(text)).join(''), name: encoding.name };
}

describe('the encoding of a small sheet', () => {
  it.each(WESTERN)('stays windows-1252 in $name', async (language) => {
    const sheets = fc.oneof(sheetsIn(language, 'in the language'), sheetsIn(language, 'in English'));

    for (const text of fc.sample(sheets, { numRuns: 300, seed: 1 }))
      expect(await decoded(iconv.encode(text, 'windows-1252'))).toEqual({ text, name: 'windows-1252' });
  });

  it.each(OTHERS)('is found to be $encoding under $name headings, wherever the chunks end', async (language) => {
    const cases = fc.tuple(sheetsIn(language, 'in the language'), fc.integer({ min: 1, max: 40 }));

    for (const [text, chunkBytes] of fc.sample(cases, { numRuns: 50, seed: 1 })) {
      const bytes = iconv.encode(text, language.encoding);
      expect(await decoded(bytes, chunkBytes)).toEqual({ text, name: language.encoding });
    }
  });

  it.each(['VÄLÄHDYS', '£5', 'Søren Crème', 'µW°C ±2°'])('is not misled by %s', async (text) => {
    expect(await decoded(iconv.encode(`${text},915`, 'windows-1252'))).toMatchObject({ name: 'windows-1252' });
  });

  it('is not taken for UTF-8 because its first character could be', async () => {
    const text = '频率,发射功率,天线增益\n';

    expect(await decoded(iconv.encode(text, 'gbk'))).toEqual({ text, name: 'gb18030' });
  });

  it('is named in the warning', async () => {
    const { results, summary } = await evaluateText(iconv.encode(HEADER + JAPANESE_ROW, 'shift_jis'));

    expect(results).toMatchObject([{ product: '温度センサー' }]);
    expect(summary.warnings).toEqual([expect.stringContaining('read as shift_jis')]);
  });

  it('is not guessed when it is given', async () => {
    const bytes = iconv.encode(`${HEADER}Шлюз,915,20,2,20\n`, 'windows-1251');

    const { results, summary } = await evaluateText(bytes, { encoding: 'windows-1252' });

    expect(results).toMatchObject([{ product: 'Øëþç' }]);
    expect(summary.warnings).toEqual([]);
  });
});

describe('the encoding of a long sheet', () => {
  it.each(['shift_jis', 'utf-8'])('is %s wherever the sample and the chunks end', async (name) => {
    for (let shift = 0; shift < JAPANESE_ROW.length; shift++) {
      const text = `${ROW.repeat(6000)}親機${'x'.repeat(shift)}\n${JAPANESE_ROW.repeat(4000)}`;
      const read = await decoded(iconv.encode(text, name), 1000 + shift * 9973);

      expect([read.name, read.text === text]).toEqual([name, true]);
    }
  });

  it('is chosen without reading on to the end', async () => {
    const block = iconv.encode(JAPANESE_ROW.repeat(400), 'shift_jis');
    let bytesRead = 0;
    async function* endless(): AsyncGenerator<Buffer> {
      for (;;) {
        bytesRead += block.length;
        yield block;
      }
    }

    const first = await decode(endless(), block, undefined).text.next();

    expect(first.value).toContain(JAPANESE_ROW);
    expect(bytesRead).toBeLessThan(100_000);
  });

  it.each(['shift_jis', 'utf-8'])('is not changed for damage to %s, which is refused', async (name) => {
    const bytes = Buffer.concat([iconv.encode(HEADER + JAPANESE_ROW.repeat(4000), name), Buffer.of(0x81, 0x2c)]);

    expect((await evaluateText(bytes)).summary).toMatchObject({ error: { code: 'bad-encoding' } });
  });
});
