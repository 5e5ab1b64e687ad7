import type { Pipeline } from '../../lib/jobs/run.ts';
import { type MemoryStore, memoryStore } from './memory-store.ts';

export type MemoryPipeline = Pipeline & { source: MemoryStore; results: MemoryStore };

export const memoryPipeline = (): MemoryPipeline => ({
  source: memoryStore(),
  results: memoryStore(),
  settings: { isedIssue: 6 },
});

/** One 2450 MHz radio at 20 cm for each product, by power in dBm: 20 passes and 45 fails. */
export const sheetOf = (powersDbm: Record<string, number>): string =>
  [
    'product,frequency_mhz,power_dbm,gain_dbi,distance_cm',
    ...Object.entries(powersDbm).map(([product, dbm]) => `${product},2450,${String(dbm)},0,20`),
  ].join('\n');
