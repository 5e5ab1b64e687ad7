import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const YOUNG_HEAP_BYTES = 24 * 2 ** 20;

/**
 * Tunes V8 for a stream of short-lived rows. Only the command line does this, since it owns its process; results do
 * not depend on it.
 */
export function tuneV8(command: string | undefined): void {
  // A sweep spends its time in many small functions, which take longer to compile into each other than that saves.
  if (command === 'sweep') setFlagsFromString('--max-inlined-bytecode-size=100');
  // There, too, each `map` that is compiled into its caller changes the kind of its result, and undoes other code.
  if (command === 'sweep') setFlagsFromString('--no-turbo-inline-array-builtins');
  // Each sheet outlives the young heap and then dies, and V8 would let such garbage grow to three times what is alive.
  if (command === 'sweep') setFlagsFromString('--heap-growing-percent=150');
  // Compiling each loop's first round apart costs more than it saves.
  setFlagsFromString('--no-turbo-loop-peeling');
  // Our long patterns would be compiled twice, first for an interpreter, which is a tenth of a small sheet's time.
  setFlagsFromString('--no-regexp-tier-up');
  // The first rows are kept for the report, from which V8 would conclude that all rows live long.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // With so little surviving, handing the work to other threads costs more than doing it.
  setFlagsFromString('--no-parallel-scavenge');
  // Node 24 would grow the young heap by another 100 MiB for no gain, and its ceiling can only be set at start-up.
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    if ((young?.space_size ?? 0) < YOUNG_HEAP_BYTES) return;
    setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(watch);
  }, 50).unref();
}
