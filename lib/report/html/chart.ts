/** Power density against frequency, on log axes, under both regimes' limit curves. */
import { FCC_LIMITS } from '../../rules/fcc/tables.ts';
import type { IsedEdition } from '../../rules/ised/editions.ts';
import { W_M2_PER_MW_CM2 } from '../../rules/physics.ts';
import { type LimitRow, valueAt } from '../../rules/table.ts';
import { lowestMhz, POPULATIONS } from '../../rules/transmitter.ts';
import { isAssessed, type RowOutcome } from '../../evaluation/outcomes.ts';
import { counted, rowName } from '../wording.ts';
import { escaped } from './markup.ts';

const PLOT = { left: 70, right: 1070, top: 34, bottom: 354 };
/** Powers of ten. A row beyond them is left off, so that one wild value does not flatten the rest. */
const WIDEST = { mhz: [-1, 6], mwCm2: [-9, 6] } as const;
const SHAPES = {
  fail: 'm0-6 6 11h-12z',
  'needs-evaluation': 'm-4-4h8v8h-8z',
  pass: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
};

interface Axis {
  readonly decades: readonly number[];
  readonly lowest: number;
  readonly highest: number;
  readonly at: (value: number) => number;
}

function logAxis(values: readonly number[], fromPx: number, toPx: number): Axis {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.ceil(Math.log10(Math.max(...values)));
  return {
    decades: Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`)),
    lowest: 10 ** low,
    highest: 10 ** high,
    at: (value) => Math.round(10 * (fromPx + ((Math.log10(value) - low) / (high - low)) * (toPx - fromPx))) / 10,
  };
}

const inside = (value: number, [low, high]: readonly [number, number]): boolean =>
  value >= 10 ** low && value <= 10 ** high;

/** Each law is a straight line on log axes, so a row's two ends draw it exactly. */
function corners(rows: readonly LimitRow[], x: Axis, perMwCm2: number): { mhz: number; mwCm2: number }[] {
  return rows.flatMap(({ fromMhz, toMhz, s }) => {
    const [from, to] = [Math.max(fromMhz, x.lowest), Math.min(toMhz, x.highest)];
    return s && from < to ? [from, to].map((mhz) => ({ mhz, mwCm2: valueAt(s, mhz) / perMwCm2 })) : [];
  });
}

/** Empty where no row has a density: a portable has none. */
export function densityChart(outcomes: readonly RowOutcome[], edition: IsedEdition): string {
  const points = outcomes.filter(isAssessed).flatMap(({ row, verdict, assessment: { densityMwCm2: mwCm2 = 0 } }) => {
    const mhz = lowestMhz(row.transmitter.ranges);
    return inside(mhz, WIDEST.mhz) && inside(mwCm2, WIDEST.mwCm2) ? [{ row, verdict, mhz, mwCm2 }] : [];
  });
  if (points.length === 0) return '';

  const x = logAxis([100, 10_000, ...points.map(({ mhz }) => mhz)], PLOT.left, PLOT.right);
  const occupational = points.some(({ row }) => row.transmitter.population === 'occupational');
  const curves = POPULATIONS.filter((population) => population === 'general' || occupational).flatMap((population) => [
    { regime: 'fcc', population, corners: corners(FCC_LIMITS[population], x, 1) },
    { regime: 'ised', population, corners: corners(edition.levels[population], x, W_M2_PER_MW_CM2) },
  ]);
  const densities = [...points, ...curves.flatMap((curve) => curve.corners)].map(({ mwCm2 }) => mwCm2);
  const y = logAxis([2, ...densities], PLOT.bottom, PLOT.top);

  const parts = [
    ...x.decades.map(
      (mhz) =>
        `<path class="grid" d="M${x.at(mhz)} ${PLOT.top}V${PLOT.bottom}"/><text x="${x.at(mhz)}" y="${PLOT.bottom + 20}" text-anchor="middle">${mhz < 1000 ? `${mhz} MHz` : `${mhz / 1000} GHz`}</text>`,
    ),
    ...y.decades.map(
      (mwCm2) =>
        `<path class="grid" d="M${PLOT.left} ${y.at(mwCm2)}H${PLOT.right}"/><text x="${PLOT.left - 8}" y="${y.at(mwCm2) + 4}" text-anchor="end">${mwCm2}</text>`,
    ),
    ...curves.map(
      (curve) =>
        `<polyline class="limit ${curve.regime}" opacity="${curve.population === 'general' ? 1 : 0.35}" points="${curve.corners.map(({ mhz, mwCm2 }) => `${x.at(mhz)},${y.at(mwCm2)}`).join(' ')}"/>`,
    ),
    // The worst are drawn last, on top.
    ...points.toReversed().map(({ row, verdict, mhz, mwCm2 }) => {
      const shape = verdict === 'fail' || verdict === 'pass' ? SHAPES[verdict] : SHAPES['needs-evaluation'];
      return `<path class="point ${verdict}" d="M${x.at(mhz)} ${y.at(mwCm2)}${shape}"><title>Row ${escaped(`${rowName(row.tab, row.number)}: ${row.product}`, 48)}</title></path>`;
    }),
    `<text x="${PLOT.left - 8}" y="16" text-anchor="end">mW/cm²</text>`,
    '<path class="limit fcc" d="M470 12h30"/><text x="506" y="16">FCC limit</text><path class="limit ised" d="M590 12h30"/><text x="626" y="16">ISED limit</text>',
    `<path class="point pass" d="M730 12${SHAPES.pass}"/><text x="742" y="16">Pass</text><path class="point fail" d="M810 12${SHAPES.fail}"/><text x="822" y="16">Fail</text>`,
    `<path class="point needs-evaluation" d="M885 12${SHAPES['needs-evaluation']}"/><text x="897" y="16">Needs evaluation</text>`,
  ];
  return `<div class="scroll"><svg viewBox="0 0 1110 384" role="img" aria-label="Power density against frequency">${parts.join('')}</svg></div>
<p class="aside">${counted(points.length, 'row')}, each alone, at its own distance and its lowest frequency. The curves are the general population's limits${occupational ? '; the faint ones are occupational' : ''}. Portable and invalid rows have no density and are not drawn, nor are values far off the scale.</p>`;
}
