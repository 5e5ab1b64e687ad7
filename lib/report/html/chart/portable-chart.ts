/** Portables: power against distance, under the exemption thresholds. These depend on the band, so each has a chart. */
import { groupedBy } from '../../../grouped-by.ts';
import { rangesText } from '../../../evaluation/figures.ts';
import { type AssessedRow, isAssessed, type RowOutcome } from '../../../evaluation/outcomes.ts';
import { comparedPowerMw, type Exemption } from '../../../rules/exemption.ts';
import { nameOf, type Regime, under } from '../../../rules/regimes.ts';
import { MOBILE_DISTANCE_CM } from '../../../rules/transmitter.ts';
import { comparedPowerName, decidingExemption, exemptionTitle } from '../../exemptions.ts';
import { counted, rowName } from '../../wording.ts';
import { aside } from '../blocks.ts';
import { clipped } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import { type Axis, logAxis, tickedAxis } from './log-axis.ts';
import { PLOT, plot, regimeMark, seriesClass, thresholdKey } from './plot.ts';

const MOST_BANDS = 3;
const MOST_ROWS = 200;

/** Every rule treats what is closer as if it were here. */
const NEAREST_MM = 5;
const FARTHEST_MM = 10 * MOBILE_DISTANCE_CM;
const DISTANCES_MM = Array.from({ length: FARTHEST_MM - NEAREST_MM }, (_, step) => NEAREST_MM + step);

/** A row beyond these is drawn at the edge, so that one wild value does not flatten the rest. */
const WIDEST_MW = [0.001, 1e6] as const;

interface Point {
  readonly mm: number;
  readonly mw: number;
}

/** One regime's part of a chart, for the exemption that decides the band's worst row. */
interface Series {
  readonly regime: Regime;
  readonly exemption: Exemption;
  readonly title: string;
  readonly curve: readonly Point[];
  readonly points: readonly (Point & { readonly outcome: AssessedRow })[];
}

function seriesOf(regime: Regime, worst: AssessedRow, rows: readonly AssessedRow[]): Series[] {
  const found = under(regime, worst.assessment.byRegime);
  const exemption = decidingExemption(found, worst.assessment);
  if (!exemption) return [];
  const curve = DISTANCES_MM.flatMap((mm) =>
    found.band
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
  return [{ regime, exemption, title: exemptionTitle(found, exemption), curve, points }];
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
  return html`<path class="limit ${seriesClass(regime)}" d="${path.join('')}"/>${marks}`;
}

function bandChart(band: string, rows: readonly AssessedRow[], regimes: readonly Regime[]): Markup | undefined {
  const [worst] = rows;
  const series = worst ? regimes.flatMap((regime) => seriesOf(regime, worst, rows.slice(0, MOST_ROWS))) : [];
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
    legend: series.map(({ regime }) => thresholdKey(regime)),
  };
  const keys = series.map(
    ({ regime, exemption, title }) =>
      `${nameOf(regime)} compares ${comparedPowerName(exemption.basis)}: ${title}` +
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

/** The bands of the worst rows. Undefined where no row depends on an exemption. */
export function portableCharts(outcomes: readonly RowOutcome[], regimes: readonly Regime[]): Markup | undefined {
  const portables = outcomes
    .filter(isAssessed)
    .filter(({ assessment, notes }) => assessment.portable && !notes.includes('measured'));
  const bands = groupedBy(portables, ({ row }) => {
    const { ranges, bodyPart } = row.transmitter;
    return `${rangesText(ranges)} MHz${bodyPart === 'body' ? '' : `, ${bodyPart}`}`;
  });
  const charts = [...bands].slice(0, MOST_BANDS).flatMap(([band, rows]) => bandChart(band, rows, regimes) ?? []);
  if (charts.length === 0) return undefined;
  return html`
    ${charts}
    ${bands.size > MOST_BANDS && aside(`Of ${bands.size} bands, those of the worst rows are drawn.`)}
  `;
}
