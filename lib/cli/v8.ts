/** Tunes V8. Only the command line does this, since it owns its process; results do not depend on it. */
import { constants, type NodeGCPerformanceDetail, PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const MIB = 2 ** 20;
const YOUNG_HEAP_BYTES = 24 * MIB;
const GARBAGE_BYTES = 150 * MIB;
const LEAST_GROWTH_PERCENT = 60;
const MOST_GROWTH_PERCENT = 800;

/** Node 24 would grow the young heap by another 100 MiB for no gain, and its ceiling can only be set at start-up. */
function limitYoungHeap(): void {
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    if ((young?.space_size ?? 0) < YOUNG_HEAP_BYTES) return;
    setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(watch);
  }, 50).unref();
}

/**
 * V8 lets garbage grow in proportion to what is alive. That is too much for a large catalog, and too little between
 * small sheets, where each full collection also throws away the compiled code that reads rows.
 */
function allowSteadyGarbage(): void {
  function adjust(): void {
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const percent = Math.round((100 * GARBAGE_BYTES) / (heapUsed + arrayBuffers));
    const bounded = Math.min(MOST_GROWTH_PERCENT, Math.max(LEAST_GROWTH_PERCENT, percent));
    setFlagsFromString(`--heap-growing-percent=${bounded}`);
  }
  const isFull = (entry: object): boolean =>
    (entry as { detail: NodeGCPerformanceDetail }).detail.kind === constants.NODE_PERFORMANCE_GC_MAJOR;

  adjust();
  new PerformanceObserver((collections) => {
    if (collections.getEntries().some(isFull)) adjust();
  }).observe({ type: 'gc' });
}

function tuneForSweep(): void {
  // Its time goes to many small functions, which take longer to compile into each other than that saves.
  setFlagsFromString('--max-inlined-bytecode-size=100');
  setFlagsFromString('--no-turbo-inline-array-builtins');
  allowSteadyGarbage();
}

export function tuneV8(command: string | undefined): void {
  if (command === 'sweep') tuneForSweep();
  // To compile each loop's first round apart costs more than it saves.
  setFlagsFromString('--no-turbo-loop-peeling');
  // Our long patterns would be compiled twice, first for an interpreter, which is a tenth of a small sheet's time.
  setFlagsFromString('--no-regexp-tier-up');
  // The first rows are kept for the report, from which V8 would conclude that all rows live long.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // With so little surviving, handing the work to other threads costs more than doing it.
  setFlagsFromString('--no-parallel-scavenge');
  limitYoungHeap();
}
