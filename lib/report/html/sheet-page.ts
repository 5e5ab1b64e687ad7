/** A sheet's `report.html`. The byte budgets of its lists, with the chart, add up to less than 2 MB. */
import { ISED_EDITIONS } from '../../rules/ised/editions.ts';
import type { Highlights } from '../../evaluation/outcomes.ts';
import type { Summary } from '../../evaluation/summary.ts';
import { headline } from '../wording.ts';
import { section, warnings } from './blocks.ts';
import { densityChart } from './chart/density-chart.ts';
import { page } from './frame.ts';
import { columnsRead, noteTable, problemTable, rejection, sourceFacts } from './sheet/input.ts';
import { rowTable } from './sheet/row-table.ts';
import { tightestProducts } from './sheet/tightest-products.ts';
import { whatToDo } from './sheet/what-to-do.ts';
import { tiles } from './verdicts.ts';

export function sheetPage(summary: Summary, highlights: Highlights): string {
  if (summary.status === 'rejected') {
    return page(summary, summary.source.name, 'The sheet was rejected, and nothing was assessed', [
      section('Why', rejection(summary.error)),
      section('Source', sourceFacts(summary)),
    ]);
  }
  const edition = ISED_EDITIONS[summary.settings.isedIssue];
  return page(summary, summary.source.name, headline(summary.products), [
    tiles(summary.products, summary.rows),
    warnings(summary.warnings),
    section('What to do', whatToDo(summary, highlights)),
    section('Power density against the limits', densityChart(highlights.rows, edition)),
    section('Tightest products', tightestProducts(highlights.products, summary.products.total)),
    section('Rows', rowTable(highlights.rows, summary.rows.total)),
    section('Problems', problemTable(summary)),
    section('Notes and assumptions', noteTable(summary)),
    section('How each column was read', columnsRead(summary)),
    section('Source', sourceFacts(summary)),
  ]);
}
