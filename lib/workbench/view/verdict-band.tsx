/** The verdict, and the guesses that it rests on. It stays in view. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { EvaluatedSummary } from '../../evaluation/summary.ts';
import { anyWouldComply, groundsIn, guessPlace, guessText, LOWERS_SIGN, warningsIn } from '../../report/guesses.ts';
import { counted, grouped, sheetHeadline } from '../../report/wording.ts';
import { guessesIn, type Reading } from '../../sheet/reading/index.ts';
import { Badge } from './parts.tsx';
import { type Selection, selectionOfCell } from './places.ts';
import type { Results } from './use-results.ts';

interface Props {
  readonly results: Results;
  readonly onSelect: (selection: Selection) => void;
  readonly onConfirm: (reading: Reading) => void;
  readonly onCancel: () => void;
}

const SHOWN = { atFirst: 3, atMost: 200 };

function Guesses({
  summary,
  reading,
  isBusy,
  onSelect,
  onConfirm,
}: Omit<Props, 'results'> & { summary: EvaluatedSummary; reading: Reading; isBusy: boolean }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const grounds = groundsIn(summary, anyWouldComply(summary));
  if (summary.reading?.basis !== 'guessed') return <p class="hint">{grounds?.basis}</p>;

  const { total, first } = summary.reading.guesses;
  const shown = showsAll ? guessesIn(reading).slice(0, SHOWN.atMost) : first.slice(0, SHOWN.atFirst);
  const unseen = first.slice(shown.length).filter(({ lowers }) => lowers).length;
  return (
    <div class="guesses">
      <div class="line">
        <strong>It rests on {counted(total, 'guess', 'guesses')}.</strong>
        {shown.some(({ lowers }) => lowers) && (
          <span class="hint">Those marked {LOWERS_SIGN} could hide a failure if wrong.</span>
        )}
        {total > SHOWN.atFirst && (
          <button
            type="button"
            class="link"
            aria-expanded={showsAll}
            onClick={() => {
              setShowsAll(!showsAll);
            }}
          >
            {showsAll ? 'Show fewer' : `Show all${unseen > 0 ? `, with ${unseen} more marked ${LOWERS_SIGN}` : ''}`}
          </button>
        )}
        <button
          type="button"
          disabled={isBusy}
          onClick={() => {
            onConfirm(reading);
          }}
        >
          They are right: confirm
        </button>
      </div>
      {grounds?.changes.slice(0, SHOWN.atFirst).map((change) => (
        <p key={change} class="warning">
          {change}
        </p>
      ))}
      <ul>
        {shown.map((guess) => (
          <li key={`${guessPlace(guess)} ${guess.takenAs}`}>
            <button
              type="button"
              class="link"
              onClick={() => {
                onSelect(selectionOfCell(guess.cell, guess.tab));
              }}
            >
              <b class="lowers">{guess.lowers ? LOWERS_SIGN : ''}</b>
              <span class="place">{guessPlace(guess)}</span> {guessText(guess)}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function VerdictBand({ results, ...actions }: Props): JSX.Element {
  const { evaluation, fault, isBusy, rowsDone, retry } = results;
  const { summary, reading } = evaluation ?? {};
  const leftOut = reading?.setAside.filter(({ rule }) => rule === 'correction').length ?? 0;
  return (
    <section class={`band ${summary?.verdict ?? 'none'}`} aria-label="Verdict" aria-busy={isBusy}>
      <div class="verdict">
        <h2 aria-live="polite">
          {summary && <Badge verdict={summary.verdict} />}{' '}
          {summary?.status === 'evaluated'
            ? sheetHeadline(summary)
            : summary
              ? 'The sheet could not be read'
              : fault
                ? 'No verdict'
                : 'Reading the sheet…'}
        </h2>
        {leftOut > 0 && <p class="hint">This is without {counted(leftOut, 'row')} that you set aside.</p>}
        {isBusy && (
          <p class="progress">
            Working{rowsDone > 0 && `: ${grouped(rowsDone)} rows`}…{' '}
            <button type="button" onClick={actions.onCancel}>
              Cancel
            </button>
          </p>
        )}
        {fault && !isBusy && (
          <p role="alert">
            {fault}{' '}
            <button type="button" onClick={retry}>
              Try again
            </button>
          </p>
        )}
        {summary?.status === 'evaluated' &&
          warningsIn(summary).first.map((warning) => (
            <p key={warning} class="warning">
              {warning}
            </p>
          ))}
      </div>
      {summary?.status === 'evaluated' && reading && (
        <Guesses {...actions} summary={summary} reading={reading} isBusy={isBusy} />
      )}
      {summary?.status === 'rejected' && (
        <p class="guesses">
          <strong>You can point at what it means:</strong> mark out the table, say what its columns are, or add the
          transmitters yourself.
          <br />
          <span class="hint">{summary.error.message}</span>
        </p>
      )}
    </section>
  );
}
