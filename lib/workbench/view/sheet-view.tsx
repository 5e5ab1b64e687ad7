/** The sheet, tab by tab, with its legend. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { WhatIf } from '../../evaluation/what-if.ts';
import { MARK_KINDS, type Marker } from '../../report/marks/index.ts';
import { type Verdict, worseOf } from '../../rules/verdict.ts';
import type { Grids } from '../../sheet/reading/index.ts';
import type { Evaluation } from '../protocol.ts';
import { changedCells } from './changed-cells.ts';
import { Grid } from './grid.tsx';
import { type Selection, selectionOfCell } from './places.ts';

interface Props {
  readonly grids: Grids;
  readonly evaluation: Evaluation | undefined;
  readonly markOf: Marker | undefined;
  readonly whatIf: WhatIf;
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
}

function verdictsOn(tab: string, evaluation: Evaluation | undefined): Map<number, Verdict> {
  const verdicts = new Map<number, Verdict>();
  for (const { rows } of evaluation?.products ?? []) {
    for (const row of rows)
      if (row.tab === tab) verdicts.set(row.number, worseOf(row.verdict, verdicts.get(row.number) ?? row.verdict));
  }
  return verdicts;
}

export function SheetView({ grids, evaluation, markOf, whatIf, selection, onSelect }: Props): JSX.Element {
  const names = [...grids.keys()];
  const tab =
    [selection?.tab, evaluation?.reading?.tables[0]?.tab].find((name) => name !== undefined && grids.has(name)) ??
    names[0] ??
    '';
  const verdicts = useMemo(() => verdictsOn(tab, evaluation), [tab, evaluation]);
  const changed = useMemo(
    () => changedCells(evaluation?.products ?? [], whatIf, evaluation?.reading),
    [evaluation, whatIf],
  );
  return (
    <section class="sheet" aria-label="Your sheet">
      {names.some(Boolean) && (
        <div class="tabs" role="group" aria-label="Tabs">
          {names.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === tab}
              onClick={() => {
                onSelect(selectionOfCell(`A${grids.get(name)?.[0]?.number ?? 1}`, name));
              }}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      <Grid
        key={tab}
        tab={tab}
        rows={grids.get(tab) ?? []}
        markOf={markOf}
        verdicts={verdicts}
        changed={changed}
        selection={selection?.tab === tab ? selection : undefined}
        onSelect={onSelect}
      />
      <ul class="legend" aria-label="Legend">
        {Object.entries(MARK_KINDS).map(([kind, { sign, name }]) => (
          <li key={kind} class={`mark-${kind}`}>
            <span class="sign" aria-hidden="true">
              {sign}
            </span>
            {name}
          </li>
        ))}
      </ul>
    </section>
  );
}
