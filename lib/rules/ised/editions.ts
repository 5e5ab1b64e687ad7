/** ISED's figures, by issue of RSS-102. */
import type { IsedIssue } from '../../choices.ts';
import { ISSUE_5_SAR_TABLE, ISSUE_6_SAR_TABLE } from './sar-tables.ts';
import { parseSarTable, type SarTable } from './sar-lookup.ts';
import type { LimitRow, ThresholdRow } from '../table.ts';
import type { Population } from '../transmitter.ts';

export interface IsedEdition {
  readonly issue: IsedIssue;
  readonly name: string;
  readonly levels: Record<Population, readonly LimitRow[]>;
  readonly eirpThresholds: readonly ThresholdRow[];
  readonly sarTable: SarTable;
  /** The part of its ratio that a radio exempt by the 1 mW rule for 6-30 GHz adds to a sum. */
  readonly oneMwSumWeight: number;
  readonly clauses: { readonly levels: string; readonly eirp: string; readonly sar: string; readonly oneMw: string };
  /** What has not been checked against the published text, besides the marked cells of the SAR table. */
  readonly unconfirmed: {
    readonly levels?: string;
    readonly oneMw?: string;
    readonly implant: string;
    readonly betweenCells: string;
  };
}

/**
 * Issue 5, Tables 4 and 6, from Safety Code 6. S is in W/m². Below 10 MHz the rows overlap and all apply: the first
 * guards against nerve stimulation and has no averaging time.
 */
const LEVELS: IsedEdition['levels'] = {
  general: [
    { fromMhz: 0.003, toMhz: 10, e: [83, 0], h: [90, 0] },
    { fromMhz: 0.1, toMhz: 10, h: [0.73, -1], minutes: [6, 0] },
    { fromMhz: 1.1, toMhz: 10, e: [87, -0.5], minutes: [6, 0] },
    { fromMhz: 10, toMhz: 20, e: [27.46, 0], h: [0.0728, 0], s: [2, 0], minutes: [6, 0] },
    { fromMhz: 20, toMhz: 48, e: [58.07, -0.25], h: [0.154, -0.25], s: [8.944, -0.5], minutes: [6, 0] },
    { fromMhz: 48, toMhz: 300, e: [22.06, 0], h: [0.05852, 0], s: [1.291, 0], minutes: [6, 0] },
    { fromMhz: 300, toMhz: 6000, e: [3.142, 0.3417], h: [0.008335, 0.3417], s: [0.02619, 0.6834], minutes: [6, 0] },
    { fromMhz: 6000, toMhz: 15_000, e: [61.4, 0], h: [0.163, 0], s: [10, 0], minutes: [6, 0] },
    { fromMhz: 15_000, toMhz: 150_000, e: [61.4, 0], h: [0.163, 0], s: [10, 0], minutes: [616_000, -1.2] },
    { fromMhz: 150_000, toMhz: 300_000, e: [0.158, 0.5], h: [4.21e-4, 0.5], s: [6.67e-5, 1], minutes: [616_000, -1.2] },
  ],
  occupational: [
    { fromMhz: 0.003, toMhz: 10, e: [170, 0], h: [180, 0] },
    { fromMhz: 0.1, toMhz: 10, h: [1.6, -1], minutes: [6, 0] },
    { fromMhz: 1.29, toMhz: 10, e: [193, -0.5], minutes: [6, 0] },
    { fromMhz: 10, toMhz: 20, e: [61.4, 0], h: [0.163, 0], s: [10, 0], minutes: [6, 0] },
    { fromMhz: 20, toMhz: 48, e: [129.8, -0.25], h: [0.3444, -0.25], s: [44.72, -0.5], minutes: [6, 0] },
    { fromMhz: 48, toMhz: 100, e: [49.33, 0], h: [0.1309, 0], s: [6.455, 0], minutes: [6, 0] },
    { fromMhz: 100, toMhz: 6000, e: [15.6, 0.25], h: [0.04138, 0.25], s: [0.6455, 0.5], minutes: [6, 0] },
    { fromMhz: 6000, toMhz: 15_000, e: [137, 0], h: [0.364, 0], s: [50, 0], minutes: [6, 0] },
    { fromMhz: 15_000, toMhz: 150_000, e: [137, 0], h: [0.364, 0], s: [50, 0], minutes: [616_000, -1.2] },
    { fromMhz: 150_000, toMhz: 300_000, e: [0.354, 0.5], h: [9.4e-4, 0.5], s: [3.33e-4, 1], minutes: [616_000, -1.2] },
  ],
};

/** Issue 5, section 2.5.2. Some copies print 22.48 for 4.49; only 4.49 joins the rows on either side. */
const EIRP_THRESHOLDS: readonly ThresholdRow[] = [
  { fromMhz: 0.003, toMhz: 20, watts: [1, 0] },
  { fromMhz: 20, toMhz: 48, watts: [4.49, -0.5] },
  { fromMhz: 48, toMhz: 300, watts: [0.6, 0] },
  { fromMhz: 300, toMhz: 6000, watts: [0.0131, 0.6834] },
  { fromMhz: 6000, toMhz: 300_000, watts: [5, 0] },
];

/** Over 1 g in the head, neck and trunk, and over 10 g in the limbs. */
export const ISED_SAR_LIMITS = { bodyWKg: 1.6, bodyGrams: 1, extremityWKg: 4, upToMhz: 6000 } as const;

const SAR_TABLE_USE =
  'How the SAR exemption table is read between cells (linear in frequency, the shorter distance) is unconfirmed.';

const IMPLANT_LIMIT = 'That RSS-102 exempts a medical implant at 1 mW is unconfirmed.';

export const ISED_EDITIONS: Record<IsedIssue, IsedEdition> = {
  5: {
    issue: 5,
    name: 'RSS-102 Issue 5',
    levels: LEVELS,
    eirpThresholds: EIRP_THRESHOLDS,
    sarTable: parseSarTable(ISSUE_5_SAR_TABLE),
    oneMwSumWeight: 0.1,
    clauses: {
      levels: 'section 4, Tables 4 and 6',
      eirp: 'section 2.5.2',
      sar: 'section 2.5.1, Table 1',
      oneMw: 'Notice 2021-DRS0005',
    },
    unconfirmed: { implant: IMPLANT_LIMIT, betweenCells: SAR_TABLE_USE },
  },
  6: {
    issue: 6,
    name: 'RSS-102 Issue 6',
    levels: LEVELS,
    eirpThresholds: EIRP_THRESHOLDS,
    sarTable: parseSarTable(ISSUE_6_SAR_TABLE),
    // Notice 2021-DRS0005 gives a tenth under Issue 5. That Issue 6 does is unconfirmed, so the whole is added.
    oneMwSumWeight: 1,
    clauses: {
      levels: 'section 5.3 (clause unconfirmed)',
      eirp: 'section 6.6 (clause unconfirmed)',
      sar: 'section 6.3, Table 11',
      oneMw: 'section 6.5 (clause unconfirmed)',
    },
    unconfirmed: {
      levels: "The reference levels are Issue 5's, from Safety Code 6. That Issue 6 repeats them is unconfirmed.",
      oneMw: 'That Issue 6 keeps the 1 mW exemption for 6-30 GHz is unconfirmed.',
      implant: IMPLANT_LIMIT,
      betweenCells: SAR_TABLE_USE,
    },
  },
};

/** Nothing, once every cell has been confirmed. */
export function sarTableCaveats({ sarTable }: IsedEdition): string[] {
  const cells = sarTable.flatMap((column) => column.cells);
  const open = cells.filter((cell) => !cell.confirmed).length;
  return open > 0 ? [`${open} of the ${cells.length} cells of the SAR exemption table are unconfirmed.`] : [];
}

/** Everything unconfirmed in an edition, in sentences for the outputs. */
export const unconfirmedIn = (edition: IsedEdition): string[] => [
  ...Object.values(edition.unconfirmed),
  ...sarTableCaveats(edition),
];
