/** A drawing on log axes: its grid, its legend and the marks for rows. */
import type { Regime, Verdict } from '../../../rules/verdict.ts';
import { REGIME_NAMES, VERDICT_NAMES } from '../../wording.ts';
import { type Content, html, type Markup } from '../template.ts';
import type { Axis } from './log-axis.ts';

export const PLOT = { left: 70, right: 1070, top: 34, bottom: 354 };

const TRIANGLE = 'm0-6 6 11h-12z';
const SQUARE = 'm-4-4h8v8h-8z';
const CIRCLE = 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0';
const SHAPES: Partial<Record<Verdict, string>> = { fail: TRIANGLE, pass: CIRCLE };

export const mark = (verdict: Verdict, xPx: number, yPx: number, title?: Markup): Markup =>
  html`<path class="point ${verdict}" d="M${xPx} ${yPx}${SHAPES[verdict] ?? SQUARE}">${title}</path>`;

export const regimeMark = (regime: Regime, xPx: number, yPx: number, title?: Markup): Markup =>
  html`<path class="point ${regime}" d="M${xPx} ${yPx}${regime === 'fcc' ? CIRCLE : SQUARE}">${title}</path>`;

const uprightLine = (text: string, xPx: number): Markup => html`
  <path class="grid" d="M${xPx} ${PLOT.top}V${PLOT.bottom}"/>
  <text x="${xPx}" y="${PLOT.bottom + 20}" text-anchor="middle">${text}</text>
`;

const valueLine = (value: number, yPx: number): Markup => html`
  <path class="grid" d="M${PLOT.left} ${yPx}H${PLOT.right}"/>
  <text x="${PLOT.left - 8}" y="${yPx + 4}" text-anchor="end">${value}</text>
`;

export const limitKey = (regime: Regime, xPx: number, kind = 'limit'): Markup => html`
  <path class="limit ${regime}" d="M${xPx} 12h30"/>
  <text x="${xPx + 36}" y="16">${REGIME_NAMES[regime]} ${kind}</text>
`;

export const markKey = (verdict: Verdict, xPx: number): Markup => html`
  ${mark(verdict, xPx, 12)}
  <text x="${xPx + 12}" y="16">${VERDICT_NAMES[verdict]}</text>
`;

export const regimeMarkKey = (regime: Regime, xPx: number): Markup => html`
  ${regimeMark(regime, xPx, 12)}
  <text x="${xPx + 12}" y="16">Row, for ${REGIME_NAMES[regime]}</text>
`;

interface Plot {
  readonly label: string;
  readonly unit: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly xText: (value: number) => string;
  readonly legend: Content;
}

export const plot = ({ label, unit, x, y, xText, legend }: Plot, drawing: Content): Markup => html`
  <div class="scroll">
    <svg viewBox="0 0 1110 384" role="img" aria-label="${label}">
      ${x.ticks.map((value) => uprightLine(xText(value), x.at(value)))}
      ${y.ticks.map((value) => valueLine(value, y.at(value)))}
      ${drawing}
      <text x="${PLOT.left - 8}" y="16" text-anchor="end">${unit}</text>
      ${legend}
    </svg>
  </div>
`;
