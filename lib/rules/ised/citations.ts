/** The exemptions of RSS-102 in a reader's words. */
import { type Citation, type Passage, type PrintedTable, thresholdTable } from '../citation.ts';
import type { Exemption } from '../exemption.ts';
import type { IsedEdition } from './editions.ts';
import { columnFor, type SarTable } from './sar-lookup.ts';

const ONE_MW = 'From 6 to 30 GHz, or in an implant, the greater of conducted power and EIRP is at most 1 mW.';

const printed = (columns: SarTable): PrintedTable => ({
  columns: [['MHz', 1], ...columns.map(({ distanceMm }) => [`${distanceMm} mm`, 1] as const)],
  rows: (columns[0]?.cells ?? []).map(({ frequencyMhz }, index) => [
    String(frequencyMhz),
    ...columns
      .flatMap(({ cells }) => cells.slice(index, index + 1))
      .map(({ thresholdMw, confirmed }) => `${thresholdMw}${confirmed ? '' : ' ?'}`),
  ]),
});

function sarPassages(sarTable: SarTable): Passage[] {
  const marks = sarTable.some(({ cells }) => cells.some(({ confirmed }) => !confirmed));
  return [
    `Under 20 cm and from 10 MHz to 6 GHz, the greater of conducted power and EIRP is at most this threshold, in mW.${marks ? ' A cell marked ? is unconfirmed.' : ''}`,
    printed(sarTable),
  ];
}

export function isedCitation({ name, clauses, eirpThresholds, sarTable }: IsedEdition, exemption: Exemption): Citation {
  switch (exemption.name) {
    case 'eirp':
      return {
        title: `E.i.r.p. exemption, ${name}, ${clauses.eirp}`,
        passages: ['From 20 cm out, the EIRP is at most this threshold.', thresholdTable('EIRP (W)', eirpThresholds)],
      };
    case 'sar':
      return {
        title: `SAR exemption, ${name}, ${clauses.sar}`,
        passages: sarPassages(sarTable),
        derivation: ({ distanceCm }) => `the table's ${columnFor(sarTable, distanceCm).distanceMm} mm column gives `,
      };
    case 'sar+1mw':
      return {
        title: `SAR and 1 mW exemptions, ${name}, ${clauses.sar}, and ${clauses.oneMw}`,
        passages: [...sarPassages(sarTable), ONE_MW],
      };
    default: {
      const isImplant = exemption.notes.includes('unconfirmed-implant-limit');
      return {
        title: `1 mW exemption, ${name}, ${isImplant ? 'for implants (unconfirmed)' : clauses.oneMw}`,
        passages: [ONE_MW],
      };
    }
  }
}
