/** A sweep's `changes.csv`. */
import type { CsvWriter } from '../../report/csv/writer.ts';
import { furtherOf, HOME_REGIMES, type Regime, withHome } from '../../rules/regimes.ts';
import type { Store } from '../../storage/store.ts';
import { type Change, mostUrgentFirst } from './changes.ts';
import { ratioUnder } from './standing.ts';
import type { Night } from './night.ts';
import { writeTable } from './tables.ts';

const ratioColumns = (regimes: readonly Regime[]): string[] =>
  regimes.flatMap((regime) => [`previous_${regime}_total_ratio`, `${regime}_total_ratio`]);

function writeRatios(csv: CsvWriter, regimes: readonly Regime[], { before, after }: Change): void {
  for (const regime of regimes) {
    for (const standing of [before, after]) csv.plain(String((standing && ratioUnder(regime, standing)) ?? ''));
  }
}

/** A further regime's columns come last, and only where it counts, or counted, for a product that changed. */
export function writeChanges(results: Store, folder: string, { changes, movedInputs }: Night): Promise<void> {
  const named = new Set(changes.regimesOfAdded);
  for (const { before, after } of changes.others) {
    for (const standing of [before, after]) for (const regime of standing?.markets.regimes ?? []) named.add(regime);
  }
  const further = furtherOf(withHome(named));
  const headings = [
    ...['change', 'product', 'variant', 'sheet', 'cause', 'previous_verdict', 'verdict'],
    ...ratioColumns(HOME_REGIMES),
    'inputs',
    ...ratioColumns(further),
  ];
  return writeTable<Change>(results, `${folder}changes.csv`, headings, [mostUrgentFirst(changes)], (csv, line) => {
    const { product, variant, origin } = line.subject;
    for (const cell of [line.change, product, variant, origin.sheet, line.cause]) csv.text(cell);
    for (const standing of [line.before, line.after]) csv.plain(standing?.verdict ?? '');
    writeRatios(csv, HOME_REGIMES, line);
    csv.text(movedInputs.get(line) ?? '');
    writeRatios(csv, further, line);
  });
}
