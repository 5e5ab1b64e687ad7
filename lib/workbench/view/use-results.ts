/** Keeps the rows and the evaluation in step with the work. A result is never passed off as that of later work. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Grids } from '../../sheet/reading/index.ts';
import type { Evaluation, Work } from '../protocol.ts';
import { type Engine, messageOf } from './engine.ts';

interface Done {
  readonly work: Work;
  readonly grids?: Grids | undefined;
  readonly evaluation?: Evaluation;
  readonly fault?: string;
}

export interface Results extends Partial<Omit<Done, 'work'>> {
  /** What is shown is of earlier work on the same sheet, or nothing yet. */
  readonly isBusy: boolean;
  readonly rowsDone: number;
  readonly retry: () => void;
}

const hasSameRows = (a: Work, b: Work): boolean =>
  a.sheet === b.sheet && a.settings.encoding === b.settings.encoding && a.settings.map === b.settings.map;

export function useResults(engine: Engine, work: Work): Results {
  const [done, setDone] = useState<Done>();
  const [rowsDone, setRowsDone] = useState(0);
  const isRunning = useRef(false);

  // One run at a time, begun before the page is painted. Changes that come meanwhile are all taken up by the next.
  useLayoutEffect(() => {
    if (isRunning.current || done?.work === work) return;
    isRunning.current = true;
    setRowsDone(0);
    async function run(): Promise<Done> {
      let grids = done && hasSameRows(done.work, work) ? done.grids : undefined;
      try {
        grids ??= await engine.run('rows', work);
        return { work, grids, evaluation: await engine.run('evaluate', work, setRowsDone) };
      } catch (error) {
        return { work, grids, fault: messageOf(error) };
      }
    }
    void run().then((result) => {
      isRunning.current = false;
      setDone(result);
    });
  }, [engine, work, done]);

  return {
    ...(done?.work.sheet.name === work.sheet.name && done),
    isBusy: done?.work !== work,
    rowsDone,
    retry: () => {
      setDone(undefined);
    },
  };
}
