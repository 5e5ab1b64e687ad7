/** A drawing on log axes: its grid, its legend and the marks for rows. */
import { nameOf, REGIMES, type Regime } from '../../../rules/regimes.ts';
import type { Verdict } from '../../../rules/verdict.ts';
import { VERDICT_NAMES } from '../../wording.ts';
import { type Content, html, type Markup } from '../template.ts';
import type { Axis } from './log-axis.ts';

export const PLOT = { left: 70, right: 1070, top: 34, bottom: 354 };

const TRIANGLE = 'm0-6 6 11h-12z';
const SQUARE = 'm-4-4h8v8h-8z';
const CIRCLE = 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0';
const SHAPES: Partial<Record<Verdict, string>> = { fail: TRIANGLE, pass: CIRCLE };

export const mark = (verdict: Verdict, xPx: number, yPx: number, title?: Markup): Markup =>
  html`<path class="point ${verdict}" d="M${xPx} ${yPx}${SHAPES[verdict] ?? SQUARE}">${title}</path>`;

const DIAMOND = 'm0-6 6 6-6 6-6-6z';

/** The style sheet has a colour and a dash for each of these shapes. A regime has those of its place in the list. */
const SERIES_SHAPES = [CIRCLE, SQUARE, DIAMOND, TRIANGLE];
const seriesOf = (regime: Regime): number => REGIMES.indexOf(regime) % SERIES_SHAPES.length;
export const seriesClass = (regime: Regime): string => `series-${seriesOf(regime)}`;

export const regimeMark = (regime: Regime, xPx: number, yPx: number, title?: Markup): Markup =>
  html`<path class="point ${seriesClass(regime)}" d="M${xPx} ${yPx}${SERIES_SHAPES[seriesOf(regime)]}">${title}</path>`;

const uprightLine = (text: string, xPx: number): Markup => html`
  <path class="grid" d="M${xPx} ${PLOT.top}V${PLOT.bottom}"/>
  <text x="${xPx}" y="${PLOT.bottom + 20}" text-anchor="middle">${text}</text>
`;

const valueLine = (value: number, yPx: number): Markup => html`
  <path class="grid" d="M${PLOT.left} ${yPx}H${PLOT.right}"/>
  <text x="${PLOT.left - 8}" y="${yPx + 4}" text-anchor="end">${value}</text>
`;

/** An entry of a legend: a sample, drawn from a given place, and its text. */
export interface Key {
  readonly sample: (xPx: number) => Markup;
  readonly text: string;
}

const KEY = { yPx: 12, samplePx: 30, gapPx: 6, letterPx: 7, spacePx: 14 };

const limitSample = (regime: Regime, xPx: number): Markup =>
  html`<path class="limit ${seriesClass(regime)}" d="M${xPx} ${KEY.yPx}h${KEY.samplePx}"/>`;

export const limitKey = (regime: Regime): Key => ({
  sample: (xPx) => limitSample(regime, xPx),
  text: `${nameOf(regime)} limit`,
});

export const markKey = (verdict: Verdict): Key => ({
  sample: (xPx) => mark(verdict, xPx + KEY.samplePx - KEY.gapPx, KEY.yPx),
  text: VERDICT_NAMES[verdict],
});

export const thresholdKey = (regime: Regime): Key => ({
  sample: (xPx) => html`${limitSample(regime, xPx)}${regimeMark(regime, xPx + KEY.samplePx / 2, KEY.yPx)}`,
  text: `${nameOf(regime)} threshold and rows`,
});

/** It ends at the plot's right edge. */
function legendOf(keys: readonly Key[]): Markup[] {
  let xPx = PLOT.right;
  return keys.toReversed().map(({ sample, text }) => {
    xPx -= KEY.samplePx + KEY.gapPx + KEY.letterPx * text.length + KEY.spacePx;
    return html`${sample(xPx)}<text x="${xPx + KEY.samplePx + KEY.gapPx}" y="16">${text}</text>`;
  });
}

interface Plot {
  readonly label: string;
  readonly unit: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly xText: (value: number) => string;
  readonly legend: readonly Key[];
}

export const plot = ({ label, unit, x, y, xText, legend }: Plot, drawing: Content): Markup => html`
  <div class="scroll">
    <svg viewBox="0 0 1110 384" role="img" aria-label="${label}">
      ${x.ticks.map((value) => uprightLine(xText(value), x.at(value)))}
      ${y.ticks.map((value) => valueLine(value, y.at(value)))}
      ${drawing}
      <text x="${PLOT.left - 8}" y="16" text-anchor="end">${unit}</text>
      ${legendOf(legend)}
    </svg>
  </div>
`;
