/** One product's PDF assessment, in the order of a lab's. */
import type { Content } from 'pdfmake';
import { pdfmake } from '../../platform/pdf.ts';
import { NOTES, notesUnder } from '../../rules/notes.ts';
import { among, DEFINITIONS, nameOf } from '../../rules/regimes.ts';
import { ruleSetOf } from '../../rules/rule-set.ts';
import { MOBILE_DISTANCE_CM } from '../../rules/transmitter.ts';
import type { Verdict } from '../../rules/verdict.ts';
import type { Identification } from '../../sheet/index.ts';
import { figure } from '../../evaluation/figures.ts';
import { NOT_ASSESSED_WARNING, NotAssessed } from '../../evaluation/not-assessed.ts';
import { findingsIn } from '../findings.ts';
import { warningsIn } from '../guesses.ts';
import {
  countedFor,
  isAssessed,
  type ProductOutcome,
  type ProductRegime,
  type RowOutcome,
} from '../../evaluation/outcomes.ts';
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import {
  clip,
  DISCLAIMER,
  dateText,
  deviceName,
  grouped,
  joined,
  oneLine,
  percent,
  rowName,
  VERDICT_NAMES,
} from '../wording.ts';
import { appendices } from './appendices.ts';
import { aside, banner, facts, heading, MUTED, paragraph, section, table, title } from './blocks.ts';
import { comparisonTable } from './comparison.ts';
import { printable } from './font.ts';
import { groundsOfProduct, groundsParts, ownWordParts } from './grounds.ts';
import { printedRows } from './printed-rows.ts';
import { mismatchList, questionTables, restsOn } from './questions.ts';
import { equipmentTable, exemptionTable, measuredTable, sumTable } from './results.ts';
import { manualStatement } from './statement.ts';
import { workings } from './working.ts';

/** A heading that starts lower on the page than this would be parted from its table. */
const LAST_HEADING_RATIO = 0.82;

function conclusion({ verdict, markets, notes }: ProductOutcome): string {
  const rules = joined(markets.regimes.map(nameOf));
  const conclusions: Record<Verdict, string> = {
    fail: 'As declared, the product is over an exposure limit.',
    invalid: 'Some rows could not be read, so the assessment is incomplete.',
    'needs-evaluation': notes.includes('open-question')
      ? 'The sheet can be read in more than one way. There is no pass until the questions below are answered.'
      : 'Calculation alone does not settle this product. It needs further evaluation.',
    pass: `As declared, the product meets the ${rules} exposure rules at the distances given.`,
    exempt: `As declared, the product is exempt from routine evaluation under ${rules} rules.`,
  };
  return conclusions[verdict];
}

/** Every value that the rows give, so that a disagreement between them shows. */
const declared = (rows: readonly RowOutcome[], field: keyof Identification): string =>
  [...new Set(rows.map(({ row }) => row.identification[field]))].filter(Boolean).join('; ');

function identification(summary: EvaluatedSummary, product: ProductOutcome, rows: readonly RowOutcome[]): Content {
  const outcomeUnder = ({ regime, verdict, totalRatio }: ProductRegime): readonly [string, string] => {
    const hasShare = totalRatio !== undefined && verdict !== 'invalid';
    const share = hasShare
      ? `, at ${percent(totalRatio)} of the ${product.portable && !product.notes.includes('measured') ? 'threshold' : 'limit'}`
      : '';
    return [nameOf(regime), `${VERDICT_NAMES[verdict]}${share}. ${summary.rules[regime] ?? ''}`];
  };
  return facts([
    ['Product', product.product],
    ['Variant', product.variant],
    ['Manufacturer', declared(rows, 'manufacturer')],
    ['FCC ID', declared(rows, 'fcc_id')],
    ['IC ID', declared(rows, 'ic_id')],
    ['Hardware version', declared(rows, 'hardware_version')],
    ['Software version', declared(rows, 'software_version')],
    ['Markets', product.markets.codes.join(', ')],
    ...countedFor(product).map(outcomeUnder),
    ['Date', dateText(summary.date)],
    ['Source', summary.source.name],
    ['Source SHA-256', summary.source.sha256],
    ['Calculated by', `${summary.tool.name} ${summary.tool.version}, rule tables ${summary.rules.digest}`],
  ]);
}

function description({ portable, markets }: ProductOutcome, rows: readonly RowOutcome[]): Content[] {
  const assessed = rows.filter(isAssessed);
  const text = declared(rows, 'description');
  const parts = text ? [paragraph(clip(text, 4000))] : [];
  if (assessed.length === 0) return parts;
  const distances = [...new Set(assessed.map(({ row }) => row.transmitter.distanceCm))].sort((a, b) => a - b);
  const found = assessed.flatMap(({ assessment }) => among(markets.regimes, assessment.byRegime));
  const populations = [...new Set(found.map(({ population }) => population))].sort();
  const method = portable
    ? `A transmitter used within ${MOBILE_DISTANCE_CM} cm is portable, and is held against the exemption thresholds, unless a lab's value is declared for it.`
    : `The far-field power density is held against the limits for ${populations.join(' and ')} exposure.`;
  return [
    ...parts,
    paragraph(`Evaluation distance: ${clip(distances.map((cm) => figure(cm, 'down')).join(', '), 400)} cm. ${method}`),
  ];
}

function attention(product: ProductOutcome, rows: readonly RowOutcome[]): Content[] {
  const lines = [
    ...findingsIn({ products: [product], rows }).map(({ subject, cause, cure }) => [subject, cause, cure]),
    ...rows.flatMap(({ row }) =>
      row.problems.map(({ cell, column, value, message }) => [
        `Row ${rowName(row.tab, row.number)}`,
        `Unreadable: ${cell} ${clip(column, 60)} ${value && `"${clip(value, 60)}"`}`,
        message,
      ]),
    ),
  ];
  return lines.length > 0
    ? [
        table(
          [
            ['Where', 2],
            ['Finding', 3],
            ['What to do', 4],
          ],
          lines,
        ),
      ]
    : [];
}

function notes(summary: EvaluatedSummary, product: ProductOutcome, rows: readonly RowOutcome[]): Content[] {
  const lines = notesUnder(product.markets.regimes, product.notes).map((code) => {
    const noted = rows.filter((outcome) => outcome.notes.includes(code)).map(({ row }) => rowName(row.tab, row.number));
    return [noted.length === rows.length ? 'All' : clip(noted.join(', '), 200), NOTES[code]];
  });
  return [
    ...(lines.length > 0
      ? [
          table(
            [
              ['Rows', 1],
              ['Note', 8],
            ],
            lines,
          ),
        ]
      : []),
    ...warningsIn(summary).others.map((warning) => paragraph(`About the sheet as a whole: ${warning}`)),
  ];
}

/** The sheet's warning names the markets of all its products, and an assessment must name only this one's. */
function firstWarnings(summary: EvaluatedSummary, rows: readonly RowOutcome[]): string[] {
  const notAssessed = new NotAssessed();
  for (const row of rows) notAssessed.add(row);
  const others = warningsIn(summary).first.filter((warning) => !warning.startsWith(NOT_ASSESSED_WARNING));
  return [...others, ...notAssessed.warnings()];
}

const someRowsText = (printed: number, all: number): string =>
  `The verdict is for all ${grouped(all)} rows. The ${printed} that decide or come closest are printed; results.xlsx and results.csv have them all.`;

type Section = [name: string, parts: Content[]];

function body(summary: EvaluatedSummary, product: ProductOutcome, rows: readonly RowOutcome[]): Content[] {
  const assessed = rows.filter(isAssessed);
  const printed = printedRows(product, rows);
  const printedAssessed = printed.filter(isAssessed);
  const { regimes } = product.markets;
  const comparisons = regimes.map(
    (regime): Section => [DEFINITIONS[regime].comparison.title, comparisonTable(regime, printedAssessed)],
  );
  const grounds = groundsOfProduct(summary, product);
  const basis = grounds ? groundsParts(grounds) : [];
  // With nothing in it to check, the basis can wait among the settings.
  const leads = grounds !== undefined && grounds.guesses.length + grounds.changes.length > 0;
  const sections: Section[] = [
    [grounds?.title ?? '', leads ? basis : []],
    ['Questions', questionTables(product, rows, summary)],
    ['What the verdict takes on trust', restsOn(product, rows)],
    ['Identification', [identification(summary, product, rows)]],
    ['Needs attention', attention(product, printed)],
    ['Description and evaluation distance', description(product, rows)],
    ['Equipment', equipmentTable(printed)],
    ...comparisons,
    ['Measured values', measuredTable(regimes, printedAssessed)],
    ['Exemptions', exemptionTable(regimes, printedAssessed)],
    ['Simultaneous transmission', sumTable(product, rows)],
    ['Working of the rows that decide', workings(product, assessed)],
    ['Printed results that do not follow from their inputs', mismatchList(rows)],
    ['Statement for the user manual', manualStatement(product, assessed)],
    ['Notes', notes(summary, product, rows)],
    ['Reading and settings', [...(leads ? [] : basis), ...ownWordParts(summary)]],
  ];
  return [
    title('RF exposure assessment', 20),
    title(deviceName(product), 13),
    banner(product.verdict, conclusion(product)),
    ...firstWarnings(summary, rows).map((warning) => heading(warning, 9)),
    ...(printed.length < rows.length ? [heading(someRowsText(printed.length, rows.length), 9)] : []),
    aside(DISCLAIMER),
    ...sections
      .filter(([, parts]) => parts.length > 0)
      .flatMap(([name, parts], index) => section(`${index + 1}. ${name}`, parts)),
    ...appendices(among(regimes, ruleSetOf(summary.settings, regimes)), assessed),
  ];
}

/** `rows` are the product's own. The same input gives the same bytes. */
export function assessmentPdf(
  summary: EvaluatedSummary,
  product: ProductOutcome,
  rows: readonly RowOutcome[],
): Promise<Uint8Array> {
  const name = clip(printable(deviceName(product)), 60);
  return pdfmake
    .createPdf({
      pageSize: 'LETTER',
      pageMargins: [48, 44, 48, 52],
      language: 'en',
      info: {
        title: `RF exposure assessment: ${clip(oneLine(deviceName(product)))}`,
        creator: summary.tool.name,
        creationDate: new Date(summary.date),
      },
      defaultStyle: { font: 'DejaVu', fontSize: 8.5, lineHeight: 1.12, color: '#1b2430' },
      content: body(summary, product, rows),
      pageBreakBefore: ({ headlineLevel, startPosition }) =>
        headlineLevel === 1 && startPosition.verticalRatio > LAST_HEADING_RATIO,
      footer: (page, pages) => ({
        columns: [
          `RF exposure assessment · ${name}`,
          { text: `Page ${page} of ${pages}`, alignment: 'right', width: 80 },
        ],
        margin: [48, 18, 48, 0],
        fontSize: 7,
        color: MUTED,
      }),
    })
    .getBuffer();
}
