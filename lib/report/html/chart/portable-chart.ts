/** Portables: power against distance, under the exemption thresholds. These depend on the band, so each has a chart. */
import { rangesText } from '../../../evaluation/figures.ts';
import { type AssessedRow, isAssessed, type RowOutcome } from '../../../evaluation/outcomes.ts';
import { comparedPowerMw, type Exemption } from '../../../rules/exemption.ts';
import type { IsedEdition } from '../../../rules/ised/editions.ts';
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import { REGIMES, type Regime } from '../../../rules/verdict.ts';
import { comparedPowerName, decidingExemption, exemptionTitle } from '../../exemptions.ts';
import { counted, REGIME_NAMES, rowName } from '../../wording.ts';
import { aside } from '../blocks.ts';
import { clipped } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { type Axis, logAxis, tickedAxis } from './log-axis.ts';
import { limitKey, PLOT, plot, regimeMark, regimeMarkKey } from './plot.ts';

const MOST_BANDS = 3;
const MOST_ROWS = 200;

/** Every rule treats what is closer as if it were here. */
const NEAREST_MM = 5;
const FARTHEST_MM = 10 * MOBILE_DISTANCE_CM;
const DISTANCES_MM = Array.from({ length: FARTHEST_MM - NEAREST_MM }, (_, step) => NEAREST_MM + step);

/** A row beyond these is drawn at the edge, so that one wild value does not flatten the rest. */
const WIDEST_MW = [0.001, 1e6] as const;

const LEGEND = [
  limitKey('fcc', 520, 'threshold'),
  limitKey('ised', 670, 'threshold'),
  regimeMarkKey('fcc', 840),
  regimeMarkKey('ised', 960),
];

interface Point {
  readonly mm: number;
  readonly mw: number;
}

/** One regime's part of a chart, for the exemption that decides the band's worst row. */
interface Series {
  readonly regime: Regime;
  readonly exemption: Exemption;
  readonly curve: readonly Point[];
  readonly points: readonly (Point & { readonly outcome: AssessedRow })[];
}

function seriesOf(regime: Regime, worst: AssessedRow, rows: readonly AssessedRow[]): Series[] {
  const exemption = decidingExemption(regime, worst);
  if (!exemption) return [];
  const curve = DISTANCES_MM.flatMap((mm) =>
    worst.assessment[regime].band
      .exemptionsAt(mm / 10)
      .filter(({ name }) => name === exemption.name)
      .map(({ thresholdMw }) => ({ mm, mw: thresholdMw })),
  );
  const points = rows
    .map((outcome) => ({ outcome, mw: comparedPowerMw(exemption, outcome.assessment.average) }))
    .filter(({ mw }) => mw < Infinity)
    .map(({ outcome, mw }) => ({
      outcome,
      mm: Math.min(FARTHEST_MM, Math.max(NEAREST_MM, 10 * outcome.row.transmitter.distanceCm)),
      mw: Math.min(WIDEST_MW[1], Math.max(WIDEST_MW[0], mw)),
    }));
  return [{ regime, exemption, curve, points }];
}

function drawn({ regime, curve, points }: Series, x: Axis, y: Axis): Markup {
  // A table's threshold holds until its next distance, and must not be drawn rising towards it.
  const isStepped = curve[0]?.mw === curve[1]?.mw;
  const path = curve.map(({ mm, mw }, at) => {
    if (at === 0) return `M${x.at(mm)} ${y.at(mw)}`;
    return isStepped ? `H${x.at(mm)}V${y.at(mw)}` : `L${x.at(mm)} ${y.at(mw)}`;
  });
  const marks = points.map(({ outcome: { row }, mm, mw }) => {
    const name = clipped(`${rowName(row.tab, row.number)}: ${row.product}`, 48);
    return regimeMark(regime, x.at(mm), y.at(mw), html`<title>Row ${name}</title>`);
  });
  return html`<path class="limit ${regime}" d="${path.join('')}"/>${marks}`;
}

function bandChart(band: string, rows: readonly AssessedRow[], edition: IsedEdition): Markup | undefined {
  const [worst] = rows;
  const series = worst ? REGIMES.flatMap((regime) => seriesOf(regime, worst, rows.slice(0, MOST_ROWS))) : [];
  if (series.length === 0) return undefined;

  const x = tickedAxis([NEAREST_MM, 10, 20, 50, 100, FARTHEST_MM], PLOT.left + 20, PLOT.right);
  const powersMw = series.flatMap(({ curve, points }) => [...curve, ...points]).map(({ mw }) => mw);
  const y = logAxis([0.5, 2, ...powersMw], PLOT.bottom, PLOT.top);
  const frame = {
    label: 'Power against distance',
    unit: 'mW',
    x,
    y,
    xText: (mm: number) => `${mm} mm`,
    legend: LEGEND,
  };
  const keys = series.map(
    ({ regime, exemption }) =>
      `${REGIME_NAMES[regime]} compares ${comparedPowerName(exemption.basis)}: ${exemptionTitle(regime, exemption, edition)}` +
      `${exemption.notes.includes('unverified-table') ? ' (unconfirmed)' : ''}.`,
  );
  return html`
    <h3>${clipped(band, 80)} · ${counted(rows.length, 'row')}</h3>
    ${plot(
      frame,
      series.map((one) => drawn(one, x, y)),
    )}
    ${aside(`A row meets an exemption on or under its line. ${keys.join(' ')}`)}
  `;
}

/** The bands of the worst rows. Undefined where no row is portable. */
export function portableCharts(outcomes: readonly RowOutcome[], edition: IsedEdition): Markup | undefined {
  const bands = new Map<string, AssessedRow[]>();
  for (const outcome of outcomes.filter(isAssessed).filter(({ assessment }) => assessment.portable)) {
    const { ranges, bodyPart } = outcome.row.transmitter;
    const band = `${rangesText(ranges)} MHz${bodyPart === 'body' ? '' : `, ${bodyPart}`}`;
    if (!bands.get(band)?.push(outcome)) bands.set(band, [outcome]);
  }
  const charts = [...bands].slice(0, MOST_BANDS).flatMap(([band, rows]) => bandChart(band, rows, edition) ?? []);
  if (charts.length === 0) return undefined;
  return html`
    ${charts}
    ${bands.size > MOST_BANDS && aside(`Of ${bands.size} bands, those of the worst rows are drawn.`)}
  `;
}
