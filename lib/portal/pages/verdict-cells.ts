/** A standing or a run, in the cells of a table. */
import { decibels } from '../../evaluation/figures.ts';
import type { Summary } from '../../evaluation/summary.ts';
import { PAGE_FILE } from '../../names.ts';
import { clipped, sentence } from '../../report/html/bounds.ts';
import { type Content, html, type Markup } from '../../report/html/template.ts';
import { badge } from '../../report/html/verdicts.ts';
import { dateText, deviceName, sheetHeadline } from '../../report/wording.ts';
import { resultPath } from '../paths.ts';
import { type Standing, tightestIn } from '../standing.ts';

export const VERDICT_HEADINGS = ['Verdict', 'Margin', 'Finding'];

const STATE_NAMES = {
  checking: 'Checking…',
  'not-checked': 'Not checked',
  'not-a-sheet': 'Not a sheet',
  settings: 'Settings',
};

const plainBadge = (name: string): Markup => html`<span class="badge none">${name}</span>`;

export const timeText = (date: Date): string => dateText(date.toISOString());

export function runCells(run: string, summary: Summary): Content[] {
  const report = html`<a href="${resultPath(run + PAGE_FILE)}">Report</a>`;
  if (summary.status === 'rejected') {
    return [badge(summary.verdict), undefined, html`${sentence(summary.error.message)} ${report}`];
  }
  const tightest = tightestIn(summary);
  const margin = tightest?.marginDb !== undefined && html`${decibels(tightest.marginDb, 'down')} dB`;
  const product = tightest && html`<small><bdi>${clipped(deviceName(tightest), 60)}</bdi></small>`;
  return [badge(summary.verdict), [margin, product], html`${sheetHeadline(summary)}. ${report}`];
}

export const standingCells = (standing: Standing): Content[] =>
  standing.state === 'checked'
    ? runCells(standing.run, standing.summary)
    : [plainBadge(STATE_NAMES[standing.state]), undefined, standing.why];

/** A page that reloads loses a file that was being chosen, so it does so only just after an upload. */
export const isAwaited = ({ state, object }: Standing): boolean =>
  state === 'checking' && Date.now() - +object.modifiedAt < 60_000;
