/** The screen for one sheet: the verdict above, the sheet on one side, and what it comes to on the other. */
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { withAnswer, withConfirmation } from '../../evaluation/own-settings.ts';
import type { Choices } from '../../evaluation/settings.ts';
import { markerOf } from '../../report/marks/index.ts';
import { anchored } from '../../sheet/reading/index.ts';
import { AddTransmitter } from './add-transmitter.tsx';
import { Calculator, isFilledIn } from './calculator.tsx';
import { Changes } from './changes.tsx';
import type { Engine } from './engine.ts';
import type { Change, Step } from './history.ts';
import { Inspector } from './inspector.tsx';
import { OpenPoints, Warnings } from './open-points.tsx';
import type { Selection } from './places.ts';
import { Products } from './products.tsx';
import { SheetView } from './sheet-view.tsx';
import { useResults } from './use-results.ts';
import { VerdictBand } from './verdict-band.tsx';

export function Bench({ engine, step, change }: { engine: Engine; step: Step; change: Change }): JSX.Element {
  const results = useResults(engine, step);
  const { grids, evaluation } = results;
  const [selection, setSelection] = useState<Selection>();
  const sheetSide = useRef<HTMLDivElement>(null);
  const markOf = useMemo(() => evaluation?.reading && markerOf(evaluation.reading), [evaluation]);
  const summary = evaluation?.summary.status === 'evaluated' ? evaluation.summary : undefined;
  const isAwaited = step.typed !== undefined && !isFilledIn(step.typed);

  function say(choices: Choices): void {
    const corrections = choices.corrections?.map((correction) =>
      anchored(correction, grids ?? new Map(), evaluation?.reading),
    );
    change(({ settings }) => ({ settings: withAnswer(settings, { ...choices, corrections }) }));
  }
  /** On a narrow screen the sheet may have scrolled away. */
  function show(cells: Selection): void {
    setSelection(cells);
    sheetSide.current?.querySelector('.grid')?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <main class="bench">
      {isAwaited ? (
        <section class="band none" aria-label="Verdict">
          <h2>Fill in the frequency, power, gain and distance</h2>
        </section>
      ) : (
        <VerdictBand
          results={results}
          onSelect={show}
          onConfirm={(reading) => {
            change(({ settings }) => ({ settings: withConfirmation(settings, reading) }));
          }}
          onCancel={() => {
            engine.cancel();
          }}
        />
      )}
      <div class="sheet-side" ref={sheetSide}>
        {step.typed && <Calculator typed={step.typed} change={change} />}
        {grids && !isAwaited && (
          <>
            <SheetView
              grids={grids}
              evaluation={evaluation}
              markOf={markOf}
              whatIf={step.whatIf}
              selection={selection}
              onSelect={setSelection}
            />
            <Inspector grids={grids} reading={evaluation?.reading} markOf={markOf} selection={selection} say={say} />
          </>
        )}
      </div>
      <div class="result-side" aria-busy={results.isBusy}>
        {evaluation && summary && !isAwaited && (
          <>
            <OpenPoints summary={summary} say={say} onSelect={show} />
            <Products
              evaluation={evaluation}
              whatIf={step.whatIf}
              selection={selection}
              change={change}
              onSelect={show}
            />
            <Warnings summary={summary} />
          </>
        )}
        {evaluation && !step.typed && (
          <AddTransmitter
            say={say}
            isOpen={!summary || step.settings.corrections?.some((one) => 'transmitter' in one) === true}
          />
        )}
        <Changes step={step} change={change} />
      </div>
    </main>
  );
}
