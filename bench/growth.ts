/**
 * Sheets of shapes whose cost could grow faster than their size, each at a usual size and at ten times that. Needs
 * `npm run build` first.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, type Measurement, measure } from './measure.ts';

const HEADER = 'product,radio,frequency_mhz,power_dbm,gain_dbi,distance_cm,Notes';

const times = (count: number, line: (at: number) => string): string[] =>
  Array.from({ length: count }, (_, at) => line(at));

const antennaNote = (at: number): string => `also sold with a ${(3 + at / 10_000).toFixed(4)} dBi antenna`;

interface Shape {
  readonly usualSize: number;
  readonly command: readonly string[];
  readonly lines: (size: number) => string[];
}

const SHAPES: Record<string, Shape> = {
  'Rows of one product, with its PDF': {
    usualSize: 300,
    command: ['report'],
    lines: (size) => times(size, (at) => `Hub,R${at % 4},${2400 + (at % 80)},${5 + (at % 13)},0,20`),
  },
  'Rows, and as many distinct footnotes': {
    usualSize: 500,
    command: ['evaluate'],
    lines: (size) => [
      ...times(size, (at) => `P${at},,2450,10,0,20`),
      '',
      ...times(size, (at) => `Note ${at}: ${antennaNote(at)}`),
    ],
  },
  'Rows of one product, each with a note about them all': {
    usualSize: 500,
    command: ['evaluate'],
    lines: (size) => times(size, (at) => `Hub,,2450,10,0,20,all radios ${antennaNote(at)}`),
  },
  "Spaces in a product's name": {
    usualSize: 6000,
    command: ['evaluate'],
    lines: (size) => [`A${' '.repeat(size)}B,,2450,10,0,20`],
  },
  'Products, each with a doubt of its own about its sum': {
    usualSize: 1200,
    command: ['evaluate'],
    lines: (size) => times(size, (at) => `P${at},A,2450,29,0,20,${antennaNote(at)}\nP${at},B,2450,31,0,20`),
  },
  'Control characters in a name, printed as JSON': {
    usualSize: 1000,
    command: ['read', '--json'],
    lines: (size) => [`Hub,,2450,10,0,20,${'\u009b\u202e'.repeat(size)}`],
  },
};

const root = mkdtempSync(join(tmpdir(), 'rf-growth-'));

function costOf({ command, lines }: Shape, size: number): Measurement {
  const sheet = join(root, 'sheet.csv');
  writeFileSync(sheet, [HEADER, ...lines(size)].join('\n'));
  return measure([CLI, ...command, sheet, '--out', join(root, 'out')]);
}

try {
  const costs = Object.entries(SHAPES).map(([name, shape]) => {
    const [usual, tenfold] = [costOf(shape, shape.usualSize), costOf(shape, 10 * shape.usualSize)];
    const cost = { size: shape.usualSize, cpuS: usual.cpuS, MiB: usual.peakMiB };
    return [name, { ...cost, tenfoldCpuS: tenfold.cpuS, tenfoldMiB: tenfold.peakMiB }] as const;
  });
  console.table(Object.fromEntries(costs));
  if (costs.some(([, { cpuS, tenfoldCpuS }]) => tenfoldCpuS > 10 * cpuS)) throw new Error('A cost outgrew its sheet.');
} finally {
  rmSync(root, { recursive: true });
}
