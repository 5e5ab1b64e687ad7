import { describe, expect, it } from 'vitest';
import { rangesOfBand } from '../../../lib/sheet/lexicon/band-names.ts';

const read = (name: string, technology: string): string | undefined =>
  rangesOfBand(name, technology)
    ?.map(({ lowMhz, highMhz }) => `${lowMhz}-${highMhz}`)
    .join(' ');

describe('the name of a band', () => {
  it.each([
    ['LTE B28', '', '703-748'],
    ['FDD-LTE B3', '', '1710-1785'],
    ['E-UTRA Band 1', '', '1920-1980'],
    ['LTE Cat-M1 B8', '', '880-915'],
    ['Cat-M 12', '', '699-716'],
    ['LTE NB-IoT B20', '', '832-862'],
    ['B5', 'GSM', '824-849'],
    ['Band 20', '', '832-862'],
    ['Band 1', 'LTE', '1920-1980'],
    ['Band 1', 'Cellular', '1920-1980'],
    ['8', 'NB-IoT', '880-915'],
    ['3', 'LTE_FDD', '1710-1785'],
    ['B3', 'LTE-M', '1710-1785'],
    ['n79', '', '4400-5000'],
    ['5G n1', '', '1920-1980'],
    ['n28', '5G', '703-748'],
    ['n40', '5G NR', '2300-2400'],
    ['WCDMA VIII', '', '880-915'],
    ['Band I', 'HSDPA', '1920-1980'],
    ['UMTS 2100', '', '1920-1980'],
    ['WCDMA850', '', '824-849'],
    ['GSM 900', '', '880-915'],
    ['E-GSM', '', '880-915'],
    ['EGSM900', '', '880-915'],
    ['DCS1800', '', '1710-1785'],
    ['DCS', 'GSM', '1710-1785'],
    ['1800', 'GPRS', '1710-1785'],
    ['LoRa EU868', '', '863-870'],
    ['EU863-870', 'LoRaWAN', '863-870'],
    ['GSM900/1800', '', '880-915 1710-1785'],
    ['B1/B3/B7', '', '1920-1980 1710-1785 2500-2570'],
    ['LTE B2, B4', '', '1850-1910 1710-1755'],
    ['LTE B1/3', '', '1920-1980 1710-1785'],
    ['n1/40/78', '', '1920-1980 2300-2400 3300-3800'],
    ['WCDMA I/VIII', '', '1920-1980 880-915'],
    ['NR n77/B4', '', '3300-4200 1710-1755'],
  ])('%s of "%s" is %s', (name, technology, ranges) => {
    expect(read(name, technology)).toBe(ranges);
  });

  it.each(['LTE B29', 'LTE B32', 'LTE B67', 'LTE B69', 'n29', 'n75', 'n76', 'WCDMA XXXII', 'LTE B2/B29'])(
    '%s has no uplink',
    (name) => {
      expect(read(name, '')).toBeUndefined();
    },
  );

  it.each([
    ['1', ''],
    ['11', ''],
    ['36', ''],
    ['36', '5G'],
    ['900', ''],
    ['900', 'Edge gateway'],
    ['1/6/11', ''],
    ['Band 1', ''],
    ['Band 8', ''],
    ['Band I', ''],
    ['B1/B2/B3/B4', ''],
    ['B5/B6/B7/B8', ''],
    ['5G Band 1', ''],
    ['Band 3', '5G'],
    ['Band 3', '5.3G'],
    ['Band 1', '2.4G'],
    ['Band 1', '5 GHz'],
    ['Band 9', 'UWB'],
    ['Band 10', 'CDMA'],
    ['Band 20', 'LoRa'],
    ['n20', ''],
    ['5G n40', ''],
    ['n20/n40', '802.11'],
    ['1-3', 'LTE'],
    ['1 3', 'LTE'],
    ['2,6', 'LTE'],
    ['LTE 1,8', ''],
    ['Band 2/4', ''],
    ['20 MHz', 'LTE'],
    ['Cat-M1', ''],
    ['LTE Cat-M2', ''],
    ['DCS', ''],
    ['UMTS 1700', ''],
  ])('%s of "%s" could be something else, and gives no range', (name, technology) => {
    expect(read(name, technology)).toBeUndefined();
  });
});
