/** The cell in hand: what it was taken for, and the ways to say otherwise. */
import type { JSX } from 'preact';
import type { Choices } from '../../evaluation/settings.ts';
import type { Marker } from '../../report/marks/index.ts';
import { clip, columnLetter, type GridRow, holdsValue } from '../../sheet/index.ts';
import { bears, type Claim, type Grids, type Reading, textOf } from '../../sheet/reading/index.ts';
import { COLUMN_CHOICES, VALUE_CHOICES } from './column-choices.ts';
import { claimsAt, columnIs, correcting, tableIs, valueOffered, valuesOf } from './corrections.ts';
import { Options, submitting } from './parts.tsx';
import { addressOfPoint, columnAt, cornersOf, type Selection } from './places.ts';

interface Props {
  readonly grids: Grids;
  readonly reading: Reading | undefined;
  readonly markOf: Marker | undefined;
  readonly selection: Selection | undefined;
  readonly say: (choices: Choices) => void;
}

interface InHand extends Props {
  readonly selection: Selection;
  readonly row: GridRow;
  readonly text: string;
  readonly claims: readonly Claim[];
}

const ROWS_PATTERN = String.raw`[1-9]\d*(-[1-9]\d*)?`;

const Say = ({ children, what, say }: { children: string; what: Choices; say: Props['say'] }): JSX.Element => (
  <button
    type="button"
    onClick={() => {
      say(what);
    }}
  >
    {children}
  </button>
);

function ColumnChoice({ reading, selection, text, say }: InHand): JSX.Element | undefined {
  const found = columnAt(reading, selection);
  // Outside any table, words may still be a heading that was not known for one.
  if (!found && (!text || holdsValue(text) || text.length > 60)) return undefined;
  const name = found?.column.heading ? `"${clip(found.column.heading, 30)}"` : columnLetter(selection.at.index);
  return (
    <form
      class="line"
      onSubmit={submitting((field) => {
        say(found && reading ? columnIs(field('column'), found, reading) : { map: { [text]: field('column') } });
      })}
    >
      <label for="column-is">{found ? `The column ${name} is` : 'It is the heading of'}</label>
      <select id="column-is" name="column" required>
        <option value="">Choose…</option>
        <Options groups={COLUMN_CHOICES} />
      </select>
      <button type="submit">Set the column</button>
    </form>
  );
}

function RowChoice({ selection, row, say }: InHand): JSX.Element {
  const is = (kind: 'transmitter' | 'note' | 'ignore'): Choices =>
    correcting(selection, { row: textOf(row), is: kind });
  return (
    <div class="line" role="group" aria-labelledby="row-is">
      <span id="row-is">Row {row.number}</span>
      <Say what={is('transmitter')} say={say}>
        Is a transmitter
      </Say>
      <Say what={is('note')} say={say}>
        Is a note
      </Say>
      <Say what={is('ignore')} say={say}>
        Has no bearing
      </Say>
    </div>
  );
}

function NoteChoice({ reading, claims, say }: InHand): JSX.Element | undefined {
  const note = claims.find(({ meaning, column }) => bears(meaning) && !column);
  if (!note) return undefined;
  const isOfRows = note.scope.to === 'table' || note.scope.to === 'rows';
  return (
    <form
      class="line"
      onSubmit={submitting((field) => {
        // A note may stand on another tab than the rows that it is about.
        const { tab = '' } = reading?.tables[note.table ?? 0] ?? {};
        say(correcting({ tab }, { note: note.text, rows: field('rows') }));
      })}
    >
      {isOfRows ? <label for="note-rows">This text is only about rows</label> : <span>This text</span>}
      {isOfRows && <input id="note-rows" name="rows" required pattern={ROWS_PATTERN} placeholder="3-7" size={6} />}
      {isOfRows && <button type="submit">Set its rows</button>}
      <Say what={{ ignore: [note.text] }} say={say}>
        Ignore this text
      </Say>
    </form>
  );
}

function ValueChoice({ selection, text, claims, reading, say }: InHand): JSX.Element {
  const [name = 'gain_dbi', offered] = valueOffered(claims) ?? [];
  const tabs = new Set(reading?.tables.map(({ tab }) => tab));
  const reference = `=${selection.tab ? `${selection.tab}!` : ''}${addressOfPoint(selection.at)}`;
  const value =
    holdsValue(text) && !columnAt(reading, selection)
      ? reference
      : String(offered === undefined ? '' : Number(offered.toFixed(4)));
  return (
    <form
      class="line"
      onSubmit={submitting((field) => {
        const rows = field('rows') || undefined;
        // Once a note gives these rows their figure, it is no longer held against the others.
        const ofNote =
          rows && offered !== undefined ? claims.slice(0, 1).map((claim) => ({ note: claim.text, rows })) : [];
        const tab = tabs.has(selection.tab) ? selection.tab : '';
        say(correcting({ tab }, { give: valuesOf([[field('name'), field('value')]]), rows }, ...ofNote));
      })}
    >
      <label for="give-name">Where the sheet lacks it</label>
      <select id="give-name" name="name">
        <Options groups={VALUE_CHOICES} chosen={name} />
      </select>
      <label>
        is <input name="value" required defaultValue={value} size={7} aria-label="Value" />
      </label>
      <label>
        in rows <input name="rows" pattern={ROWS_PATTERN} placeholder="all" size={5} />
      </label>
      <button type="submit">Give the value</button>
    </form>
  );
}

function RangeChoice({ grids, selection, say }: InHand): JSX.Element {
  const rows = grids.get(selection.tab) ?? [];
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  const table = (headerRows: number): Choices => tableIs(selection, headerRows, rows.at(-1)?.number ?? 0, width);
  return (
    <div class="line" role="group" aria-labelledby="range-is">
      <span id="range-is">These cells are a table</span>
      <Say what={table(1)} say={say}>
        With a row of headings
      </Say>
      <Say what={table(2)} say={say}>
        With two
      </Say>
      <Say what={table(0)} say={say}>
        With none
      </Say>
    </div>
  );
}

export function Inspector(props: Props): JSX.Element {
  const { grids, reading, markOf, selection } = props;
  const row = selection && grids.get(selection.tab)?.find(({ number }) => number === selection.at.row);
  if (!selection || !row) {
    return (
      <section class="inspector" aria-label="Correct">
        <p class="hint">
          Choose a cell to see what it was taken for, or to say otherwise. Drag over cells, or use Shift, to mark out a
          table.
        </p>
      </section>
    );
  }

  const text = row.cells[selection.at.index]?.trim() ?? '';
  const mark = markOf?.(selection.tab, row, selection.at.index);
  const inHand = { ...props, selection, row, text, claims: claimsAt(reading, selection) };
  const [first, last] = cornersOf(selection);
  const isRange = first.row < last.row && first.index < last.index;
  const address = addressOfPoint(selection.at);
  return (
    <section class="inspector" aria-label="Correct" key={`${selection.tab}!${address}`}>
      <p aria-live="polite">
        <strong>{isRange ? `${addressOfPoint(first)}:${addressOfPoint(last)}` : address}</strong>
        {!isRange && text && <q>{clip(text, 400)}</q>}
        {!isRange && <span class="hint">{mark ? mark.sentence : text ? 'Not read.' : 'Empty.'}</span>}
      </p>
      {isRange ? (
        <RangeChoice {...inHand} />
      ) : (
        <>
          <ColumnChoice {...inHand} />
          <RowChoice {...inHand} />
          <NoteChoice {...inHand} />
          <ValueChoice {...inHand} />
        </>
      )}
    </section>
  );
}
