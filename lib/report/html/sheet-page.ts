/** A sheet's `report.html`. The byte budgets of its lists, with the charts, add up to less than 2 MB. */
import { among } from '../../rules/regimes.ts';
import { ruleSetOf } from '../../rules/rule-set.ts';
import type { Highlights } from '../../evaluation/outcomes.ts';
import type { Summary } from '../../evaluation/summary.ts';
import { anyWouldComply, groundsIn, warningsIn } from '../guesses.ts';
import { assumptionsIn, caveatText } from '../questions.ts';
import { regimesOf, sheetHeadline } from '../wording.ts';
import { bullets, section, warnings } from './blocks.ts';
import { densityChart } from './chart/density-chart.ts';
import { portableCharts } from './chart/portable-chart.ts';
import { page } from './frame.ts';
import type { SheetAsRead } from './sheet/excerpt.ts';
import { type CellLink, sheetGrid } from './sheet/grid.ts';
import { groundsBlock } from './sheet/grounds.ts';
import { mismatchList, noteTable, problemTable, rejection, sourceFacts } from './sheet/input.ts';
import { fileLinks } from './sheet/links.ts';
import { questionList } from './sheet/questions.ts';
import { rowTable } from './sheet/row-table.ts';
import { tightestProducts } from './sheet/tightest-products.ts';
import { whatToDo } from './sheet/what-to-do.ts';
import { html } from './template.ts';
import { tiles } from './verdicts.ts';

export type { SheetAsRead };

const noLink: CellLink = (_, label) => label;

/** `pdfs` are the names of the assessments that lie beside the page. Without `asRead`, it has no grid. */
export function sheetPage(
  summary: Summary,
  highlights: Highlights,
  pdfs: ReadonlySet<string>,
  asRead?: SheetAsRead,
): Buffer {
  if (summary.status === 'rejected') {
    return page(summary, summary.source.name, 'The sheet was rejected, and nothing was assessed', [
      section('Why', rejection(summary.error)),
      section('Your sheet', asRead && sheetGrid(summary, asRead).grid),
      section('Source', sourceFacts(summary)),
    ]);
  }
  const regimes = regimesOf(summary);
  const rules = among(regimes, ruleSetOf(summary.settings, regimes));
  const { grid, linkTo } = asRead ? sheetGrid(summary, asRead) : { grid: undefined, linkTo: noLink };
  const warned = warningsIn(summary);
  const grounds = groundsIn(summary, anyWouldComply(summary));
  const basis = grounds && groundsBlock(grounds, linkTo);
  // Where nothing complies, the basis can wait beside the sheet.
  const leads = grounds !== undefined && (anyWouldComply(summary) || grounds.changes.length > 0);
  return page(summary, summary.source.name, sheetHeadline(summary), [
    warnings(warned.first),
    leads && section(grounds.title, basis),
    section('Questions', questionList(summary, linkTo)),
    fileLinks(summary),
    tiles(summary.products, summary.rows),
    warnings(warned.others),
    section('What to do', whatToDo(summary, highlights)),
    section(
      'What the verdicts take on trust',
      bullets([...assumptionsIn(summary), ...summary.caveats.map(caveatText)]),
    ),
    section('Printed results that do not follow from their inputs', mismatchList(summary)),
    section('Power density against the limits', densityChart(highlights.rows, rules)),
    section('Portables against the exemption thresholds', portableCharts(highlights.rows, regimes)),
    section('Tightest products', tightestProducts(highlights.products, summary.products.total, pdfs)),
    section('Rows', rowTable(highlights.rows, summary)),
    section('Problems', problemTable(summary, linkTo)),
    section('Notes', noteTable(summary)),
    section('Your sheet, as it was read', grid && html`${!leads && basis}${grid}`),
    section('Source', sourceFacts(summary)),
  ]);
}
