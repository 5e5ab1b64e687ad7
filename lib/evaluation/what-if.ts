/** Figures that are tried in place of a sheet's own. They change no file, and mark every result that they reach. */
import type { Transmitter } from '../rules/transmitter.ts';
import { NO_OWN_FIGURES, type Sheet, type SheetRow } from '../sheet/index.ts';

export const TRIED_FIGURES = {
  levelDbm: { name: 'power', quantity: 'power', unit: 'dBm', least: -200, most: 200 },
  gainDbi: { name: 'gain', quantity: 'gain', unit: 'dBi', least: -100, most: 100 },
  distanceCm: { name: 'distance', quantity: 'length', unit: 'cm', least: 0, most: 1e8 },
  dutyCyclePercent: { name: 'duty cycle', quantity: 'duty', unit: '%', least: 1e-9, most: 100 },
} as const;
export type TriedFigure = keyof typeof TRIED_FIGURES;
export type Figures = Partial<Record<TriedFigure, number | undefined>>;

/** By each row's key. */
export type WhatIf = Readonly<Record<string, Figures>>;

export const WHAT_IF_WARNING = "What if: some figures are not the sheet's own.";

/** It outlives corrections to other rows. The user's own transmitters have no row, and differ by their frequency. */
export const rowKey = ({ tab, number, cell, product, transmitter }: SheetRow): string =>
  JSON.stringify([tab, number, cell, product, transmitter?.ranges[0]?.lowMhz]);

/** The level is the conducted power of all chains, tolerance included, or else the EIRP. */
export const figuresOf = ({ powerDbm, eirpDbm, gainDbi, distanceCm, dutyCyclePercent }: Transmitter): Figures => ({
  levelDbm: powerDbm ?? eirpDbm,
  gainDbi,
  distanceCm,
  dutyCyclePercent,
});

export const mayBeTried = (figure: TriedFigure, value: number): boolean =>
  value >= TRIED_FIGURES[figure].least && value <= TRIED_FIGURES[figure].most;

function changed(own: Transmitter, tried: Figures): Transmitter {
  const {
    levelDbm,
    gainDbi = own.gainDbi,
    distanceCm = own.distanceCm,
    dutyCyclePercent = own.dutyCyclePercent,
  } = tried;
  const conditions = { ...own, distanceCm, dutyCyclePercent };
  // With only an EIRP there is no gain to change.
  if (own.powerDbm === undefined) return { ...conditions, eirpDbm: levelDbm ?? own.eirpDbm };

  const powerDbm = levelDbm ?? own.powerDbm;
  const ownGainDbi = own.eirpDbm === undefined ? undefined : own.eirpDbm - own.powerDbm + own.lossDb;
  const netDbi = tried.gainDbi ?? ownGainDbi;
  return {
    ...conditions,
    powerDbm,
    gainDbi,
    eirpDbm: netDbi === undefined ? undefined : powerDbm - own.lossDb + netDbi,
  };
}

const triedIn = (tried: Figures): TriedFigure[] =>
  (Object.keys(TRIED_FIGURES) as TriedFigure[]).filter((figure) => tried[figure] !== undefined);

function rowWith(row: SheetRow, own: Transmitter, tried: Figures): SheetRow {
  const inputs = triedIn(tried).map((figure) => {
    const { name, unit } = TRIED_FIGURES[figure];
    return {
      cell: 'what if',
      heading: name,
      value: `${String(tried[figure])} ${unit}`,
      readAs: `tried in place of the sheet's ${name}`,
    };
  });
  return {
    ...row,
    transmitter: changed(own, tried),
    original: own,
    notes: ['what-if', ...row.notes],
    origin: {
      inputCells: () => [...row.origin.inputCells(), ...inputs],
      ownFigures: () => NO_OWN_FIGURES,
    },
  };
}

const MOST_NAMED = 20;

export function withWhatIf(sheet: Sheet, whatIf: WhatIf | undefined): Sheet {
  if (!whatIf || Object.keys(whatIf).length === 0) return sheet;
  const changes: string[] = [];

  function tryOn(row: SheetRow): SheetRow {
    const [own, tried = {}] = [row.transmitter, whatIf?.[rowKey(row)]];
    if (!own || triedIn(tried).length === 0) return row;
    for (const figure of triedIn(tried)) {
      const { name, unit } = TRIED_FIGURES[figure];
      const was = figuresOf(own)[figure];
      const place = `${row.product}, ${row.cell || `row ${row.number}`}`;
      changes.push(
        `${place}: ${name} ${String(tried[figure])} ${unit}${was === undefined ? '' : `, not ${Number(was.toFixed(2))}`}`,
      );
    }
    return rowWith(row, own, tried);
  }

  async function* batches(): Sheet['batches'] {
    for await (const rows of sheet.batches) yield rows.map(tryOn);
  }

  function account(): ReturnType<Sheet['account']> {
    const own = sheet.account();
    const more = changes.length > MOST_NAMED ? `; and ${changes.length - MOST_NAMED} more` : '';
    const warning = `${WHAT_IF_WARNING} ${changes.slice(0, MOST_NAMED).join('; ')}${more}.`;
    return changes.length > 0 ? { ...own, warnings: [warning, ...own.warnings] } : own;
  }
  return { ...sheet, batches: batches(), account };
}
