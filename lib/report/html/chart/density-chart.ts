/** Power density against frequency, on log axes, under the regimes' limit curves. */
import { planeWaveMwCm2 } from '../../../rules/physics.ts';
import { DEFINITIONS, type Regime } from '../../../rules/regimes.ts';
import type { RuleSet } from '../../../rules/rule-set.ts';
import { type LimitRow, valueAt } from '../../../rules/table.ts';
import { lowestMhz, POPULATIONS, type Population } from '../../../rules/transmitter.ts';
import { type AssessedRow, isAssessed, type RowOutcome } from '../../../evaluation/outcomes.ts';
import { counted, rowName } from '../../wording.ts';
import { clipped } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { type Axis, logAxis } from './log-axis.ts';
import { limitKey, mark, markKey, PLOT, plot, seriesClass } from './plot.ts';

/** A row beyond these is left off, so that one wild value does not flatten the rest. */
const WIDEST = { mhz: [0.1, 1e6], mwCm2: [1e-9, 1e6] } as const;

const VERDICT_KEYS = [markKey('pass'), markKey('fail'), markKey('needs-evaluation')];

interface Point {
  readonly mhz: number;
  readonly mwCm2: number;
}

interface RowPoint extends Point {
  readonly outcome: AssessedRow;
}

interface Curve {
  readonly regime: Regime;
  readonly population: Population;
  readonly corners: readonly Point[];
}

const frequencyText = (mhz: number): string => (mhz < 1000 ? `${mhz} MHz` : `${mhz / 1000} GHz`);

const inside = (value: number, [low, high]: readonly [number, number]): boolean => value >= low && value <= high;

function rowPoints(outcomes: readonly RowOutcome[]): RowPoint[] {
  const points: RowPoint[] = [];
  for (const outcome of outcomes) {
    if (!isAssessed(outcome) || outcome.notes.includes('measured')) continue;
    const mhz = lowestMhz(outcome.row.transmitter.ranges);
    const mwCm2 = outcome.assessment.densityMwCm2 ?? 0;
    if (inside(mhz, WIDEST.mhz) && inside(mwCm2, WIDEST.mwCm2)) points.push({ outcome, mhz, mwCm2 });
  }
  return points;
}

/** Where the table has no density, that of a plane wave at its field's limit, if the regime compares fields. */
function limitMwCm2(regime: Regime, { s, e, minutes }: LimitRow, mhz: number): number | undefined {
  const { densityUnit, comparison } = DEFINITIONS[regime];
  if (s) return valueAt(s, mhz) / densityUnit.perMwCm2;
  return comparison.of === 'field' && minutes && e ? planeWaveMwCm2(valueAt(e, mhz)) : undefined;
}

/** Each law is a straight line on log axes, so a row's two ends draw it exactly. */
function corners(regime: Regime, rows: readonly LimitRow[], x: Axis): Point[] {
  return rows.flatMap((row) => {
    const [from, to] = [Math.max(row.fromMhz, x.lowest), Math.min(row.toMhz, x.highest)];
    return (from < to ? [from, to] : []).flatMap((mhz) => {
      const mwCm2 = limitMwCm2(regime, row, mhz);
      return mwCm2 === undefined ? [] : [{ mhz, mwCm2 }];
    });
  });
}

const limitCurves = (population: Population, rules: RuleSet, x: Axis): Curve[] =>
  rules.map(({ regime, levels }) => ({
    regime,
    population,
    corners: corners(regime, levels[population], x),
  }));

function curveLine(curve: Curve, x: Axis, y: Axis): Markup {
  const opacity = curve.population === 'general' ? 1 : 0.35;
  const points = curve.corners.map(({ mhz, mwCm2 }) => `${x.at(mhz)},${y.at(mwCm2)}`).join(' ');
  return html`<polyline class="limit ${seriesClass(curve.regime)}" opacity="${opacity}" points="${points}"/>`;
}

function rowMark({ outcome: { row, verdict }, mhz, mwCm2 }: RowPoint, x: Axis, y: Axis): Markup {
  const name = clipped(`${rowName(row.tab, row.number)}: ${row.product}`, 48);
  return mark(verdict, x.at(mhz), y.at(mwCm2), html`<title>Row ${name}</title>`);
}

const caption = (rows: number, occupational: boolean): Markup => html`
  <p class="aside">
    ${counted(rows, 'row')}, each alone, at its own distance and its lowest frequency.
    The curves are the general population's limits${occupational && '; the faint ones are occupational'}.
    Portable, measured and invalid rows are not drawn, nor are values far off the scale.
  </p>
`;

/** Undefined where no row has a density: a portable has none. */
export function densityChart(outcomes: readonly RowOutcome[], rules: RuleSet): Markup | undefined {
  const points = rowPoints(outcomes);
  if (points.length === 0) return undefined;

  const occupational = points.some(({ outcome }) => outcome.row.transmitter.population === 'occupational');
  const populations = POPULATIONS.filter((population) => population === 'general' || occupational);
  const x = logAxis([100, 10_000, ...points.map(({ mhz }) => mhz)], PLOT.left, PLOT.right);
  const curves = populations.flatMap((population) => limitCurves(population, rules, x));
  const densities = [...points, ...curves.flatMap((curve) => curve.corners)].map(({ mwCm2 }) => mwCm2);
  const y = logAxis([2, ...densities], PLOT.bottom, PLOT.top);

  const lines = curves.map((curve) => curveLine(curve, x, y));
  const legend = [...rules.map(({ regime }) => limitKey(regime)), ...VERDICT_KEYS];
  // The worst are drawn last, on top.
  const marks = points.toReversed().map((point) => rowMark(point, x, y));
  return html`
    ${plot({ label: 'Power density against frequency', unit: 'mW/cm²', x, y, xText: frequencyText, legend }, [lines, marks])}
    ${caption(points.length, occupational)}
  `;
}
