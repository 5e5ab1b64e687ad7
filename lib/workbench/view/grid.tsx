/** The user's own cells, each marked with what it was taken for. Only the rows in view are drawn. */
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { MARK_KINDS, type Marker } from '../../report/marks/index.ts';
import { VERDICT_NAMES } from '../../report/wording.ts';
import type { Verdict } from '../../rules/verdict.ts';
import { clip, columnLetter, type GridRow } from '../../sheet/index.ts';
import { cellKey } from './changed-cells.ts';
import { VERDICT_SIGNS } from './parts.tsx';
import { addressOfPoint, cornersOf, type Point, type Selection } from './places.ts';

/** As the style sheet has them. */
const ROW_PX = 40;
const HEAD_PX = 26;
const NUMBER_PX = 72;

const WIDTH_PX = { least: 96, most: 230, character: 7.6, padding: 38 };
const ROWS_MEASURED = 200;
const PAGE_ROWS = 10;

export interface GridProps {
  readonly tab: string;
  readonly rows: readonly GridRow[];
  readonly markOf: Marker | undefined;
  readonly verdicts: ReadonlyMap<number, Verdict>;
  readonly changed: ReadonlyMap<string, string>;
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
}

/** A title runs on over its empty neighbours, so it does not widen its column. */
function widthsOf(rows: readonly GridRow[]): number[] {
  const count = rows.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  const measured = rows.slice(0, ROWS_MEASURED).filter(({ cells }) => cells.filter(Boolean).length > 1);
  return Array.from({ length: count }, (_, index) => {
    const longest = Math.max(0, ...measured.map(({ cells }) => cells[index]?.length ?? 0));
    return Math.min(
      WIDTH_PX.most,
      Math.max(WIDTH_PX.least, Math.round(longest * WIDTH_PX.character + WIDTH_PX.padding)),
    );
  });
}

function useVirtualRows(
  count: number,
  scroller: RefObject<HTMLDivElement | null>,
): Virtualizer<HTMLDivElement, Element> {
  const [, redraw] = useReducer((times: number) => times + 1, 0);
  const options = {
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 8,
    scrollMargin: HEAD_PX,
    scrollPaddingStart: HEAD_PX,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: () => {
      redraw(undefined);
    },
  };
  const [virtual] = useState(() => new Virtualizer<HTMLDivElement, Element>(options));
  virtual.setOptions(options);
  useLayoutEffect(() => virtual._didMount(), [virtual]);
  useLayoutEffect(() => {
    virtual._willUpdate();
  });
  return virtual;
}

const MOVES: Partial<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

export function Grid({ tab, rows, markOf, verdicts, changed, selection, onSelect }: GridProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const widths = useMemo(() => widthsOf(rows), [rows]);
  const places = useMemo(() => new Map(rows.map(({ number }, at) => [number, at])), [rows]);
  const virtual = useVirtualRows(rows.length, scroller);
  const [first, last] = selection ? cornersOf(selection) : [];
  const leftOf = (index: number): number => widths.slice(0, index).reduce((sum, width) => sum + width, 0);

  useEffect(() => {
    const box = scroller.current;
    if (!selection || !box) return;
    // A whole row is shown from its start, and a range at the corner that is being moved.
    const { row, index } = selection.to.index < widths.length ? selection.to : selection.at;
    if (places.has(row)) virtual.scrollToIndex(places.get(row) ?? 0);
    box.scrollLeft = Math.min(leftOf(index), Math.max(box.scrollLeft, NUMBER_PX + leftOf(index + 1) - box.clientWidth));
  }, [selection]);

  const select = (to: Point, extend: boolean): void => {
    onSelect({ tab, at: extend && selection ? selection.at : to, to });
  };

  function move(event: KeyboardEvent): void {
    const step = MOVES[event.key];
    if (!step) return;
    event.preventDefault();
    const from = event.shiftKey ? selection?.to : selection?.at;
    const reach = event.ctrlKey || event.metaKey ? rows.length + widths.length : 1;
    const place = from ? within((places.get(from.row) ?? 0) + step[0] * reach, rows.length) : 0;
    select(
      { row: rows[place]?.number ?? 1, index: from ? within(from.index + step[1] * reach, widths.length) : 0 },
      event.shiftKey,
    );
  }

  function cellOf(row: GridRow, index: number): JSX.Element {
    const point = { row: row.number, index };
    const text = row.cells[index] ?? '';
    const mark = markOf?.(tab, row, index);
    const tried = changed.get(cellKey(tab, row.number, index));
    const isSelected =
      first !== undefined &&
      last !== undefined &&
      row.number >= first.row &&
      row.number <= last.row &&
      index >= first.index &&
      index <= last.index;
    const next = row.cells.findIndex((cell, at) => at > index && cell !== '');
    const roomPx =
      (next < 0 ? Math.max(leftOf(widths.length), leftOf(index) + 3 * WIDTH_PX.most) : leftOf(next)) - leftOf(index);
    const aside = tried ?? (mark && !mark.routine ? mark.sentence : '');
    return (
      <div
        key={index}
        id={`cell-${addressOfPoint(point)}`}
        role="gridcell"
        aria-selected={isSelected}
        class={`cell ${mark ? `mark-${mark.kind}` : ''} ${tried ? 'tried' : ''}`}
        onMouseDown={(event) => {
          select(point, event.shiftKey);
        }}
        onMouseEnter={(event) => {
          if (event.buttons === 1) select(point, true);
        }}
      >
        {(text || mark) && (
          <span class="content" style={{ maxWidth: `${roomPx - 12}px` }}>
            <span class="text">
              {mark && (
                <span class="sign" role="img" aria-label={MARK_KINDS[mark.kind].name}>
                  {MARK_KINDS[mark.kind].sign}
                </span>
              )}
              {tried ? <s>{clip(text)}</s> : clip(text)}
            </span>
            {aside && <span class="aside">{aside}</span>}
          </span>
        )}
      </div>
    );
  }

  const columns = { gridTemplateColumns: [NUMBER_PX, ...widths].map((width) => `${width}px`).join(' ') };
  const inView = virtual.getVirtualItems();
  const isDrawn =
    selection &&
    inView.some(({ index }) => rows[index]?.number === selection.at.row) &&
    selection.at.index < widths.length;
  return (
    <div
      ref={scroller}
      class="grid"
      role="grid"
      aria-label={tab ? `The cells of ${tab}` : 'The cells of the sheet'}
      aria-rowcount={rows.length + 1}
      aria-multiselectable
      aria-activedescendant={isDrawn ? `cell-${addressOfPoint(selection.at)}` : undefined}
      tabIndex={0}
      onKeyDown={move}
    >
      <div role="row" aria-rowindex={1} class="row letters" style={columns}>
        <div role="columnheader" class="number">
          Row
        </div>
        {widths.map((_, index) => (
          <div key={index} role="columnheader">
            {columnLetter(index)}
          </div>
        ))}
      </div>
      <div role="rowgroup" class="rows" style={{ height: `${virtual.getTotalSize()}px` }}>
        {inView.map(({ index: at, start }) => {
          const row = rows[at] as GridRow;
          const verdict = verdicts.get(row.number);
          return (
            <div
              key={row.number}
              role="row"
              aria-rowindex={at + 2}
              class="row"
              style={{ ...columns, top: `${start - HEAD_PX}px` }}
            >
              <div role="rowheader" class="number">
                {verdict && (
                  <span
                    class={`dot ${verdict}`}
                    role="img"
                    aria-label={VERDICT_NAMES[verdict]}
                    title={VERDICT_NAMES[verdict]}
                  >
                    {VERDICT_SIGNS[verdict]}
                  </span>
                )}
                {row.number}
              </div>
              {widths.map((_, index) => cellOf(row, index))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
