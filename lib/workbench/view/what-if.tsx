/** One row's figures, to be tried otherwise. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Figures, mayBeTried, TRIED_FIGURES, type TriedFigure, type WhatIf } from '../../evaluation/what-if.ts';
import { rowName } from '../../report/wording.ts';
import { parseFigure } from '../../sheet/index.ts';
import type { RowResult } from '../protocol.ts';
import type { Change } from './history.ts';
import { Badge } from './parts.tsx';
import { type Selection, selectionOfRow } from './places.ts';

const FIGURES = Object.keys(TRIED_FIGURES) as TriedFigure[];

/** A figure that is undefined goes back to the sheet's own. */
export function trying(whatIf: WhatIf, changes: WhatIf): WhatIf {
  const merged = Object.keys({ ...whatIf, ...changes }).map((key): [string, Figures] => [
    key,
    Object.fromEntries(
      Object.entries<number | undefined>({ ...whatIf[key], ...changes[key] }).filter(
        ([, value]) => value !== undefined,
      ),
    ),
  ]);
  return Object.fromEntries(merged.filter(([, figures]) => Object.keys(figures).length > 0));
}

const shown = (value: number | undefined): string => (value === undefined ? '' : String(Number(value.toFixed(2))));

const nameOf = (figure: TriedFigure, { isRadiated }: RowResult): string =>
  figure === 'levelDbm' && isRadiated ? 'EIRP' : TRIED_FIGURES[figure].name;

interface Props {
  readonly row: RowResult;
  readonly tried: Figures;
  readonly change: Change;
  readonly onSelect: (selection: Selection) => void;
}

function Figure({ figure, row, tried, change }: Props & { figure: TriedFigure }): JSX.Element {
  // What is being typed stays as it is typed. It is tried only while it is a figure that can be meant.
  const [draft, setDraft] = useState<string>();
  const { quantity, unit } = TRIED_FIGURES[figure];
  const valueOf = (text: string): number => Number((parseFigure(text, quantity, unit) ?? NaN).toPrecision(8));
  const isUnreadable = draft !== undefined && !mayBeTried(figure, valueOf(draft));
  const own = row.own[figure];
  const isTried = tried[figure] !== undefined;
  function take(text: string): void {
    setDraft(text);
    const value = valueOf(text);
    if (!mayBeTried(figure, value)) return;
    change(
      ({ whatIf }) => ({ whatIf: trying(whatIf, { [row.key]: { [figure]: value === own ? undefined : value } }) }),
      `${row.key} ${figure}`,
    );
  }
  return (
    <label class={isTried ? 'tried' : ''}>
      <span class="name">
        {nameOf(figure, row)}, {TRIED_FIGURES[figure].unit}
      </span>
      <input
        value={draft ?? (isTried ? String(tried[figure]) : shown(own))}
        disabled={figure === 'gainDbi' && row.isRadiated}
        aria-invalid={isUnreadable}
        onInput={({ currentTarget }) => {
          take(currentTarget.value);
        }}
        onBlur={() => {
          setDraft(undefined);
        }}
      />
      {isUnreadable && <small role="alert">not tried</small>}
      {isTried && <small>sheet: {shown(own) || 'none'}</small>}
    </label>
  );
}

export function WhatIfRow(props: Props): JSX.Element {
  const { row, change, onSelect } = props;
  const place =
    row.number === 0
      ? 'Added by you'
      : row.cell
        ? `Cell ${rowName(row.tab, row.cell)}`
        : `Row ${rowName(row.tab, row.number)}`;
  return (
    <div class="transmitter" role="group" aria-label={place}>
      <div class="line">
        <button
          type="button"
          class="link"
          onClick={() => {
            onSelect(selectionOfRow(row));
          }}
        >
          {place}
        </button>
        <span class="grow">{row.name}</span>
        <Badge verdict={row.verdict} />
      </div>
      {row.problem ? (
        <p class="hint">{row.problem}</p>
      ) : (
        <div class="figures">
          {FIGURES.map((figure) => (
            <Figure key={figure} figure={figure} {...props} />
          ))}
        </div>
      )}
      {row.cures.length > 0 && (
        <div class="line cures">
          <span class="hint">Cure this row:</span>
          {row.cures.map(([figure, value]) => (
            <button
              key={figure}
              type="button"
              onClick={() => {
                change(({ whatIf }) => ({ whatIf: trying(whatIf, { [row.key]: { [figure]: value } }) }));
              }}
            >
              {nameOf(figure, row)} {value} {TRIED_FIGURES[figure].unit}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
