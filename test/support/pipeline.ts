import type { Pipeline } from '../../lib/jobs/run.ts';
import { prefetch } from '../../lib/jobs/sweep/prefetch.ts';
import { sweepSheet } from '../../lib/jobs/sweep/sheet.ts';
import { summariseSweep } from '../../lib/jobs/sweep/summarise.ts';
import { type MemoryStore, memoryStore } from './memory-store.ts';

export type MemoryPipeline = Pipeline & { source: MemoryStore; results: MemoryStore };

export const memoryPipeline = (): MemoryPipeline => ({
  source: memoryStore(),
  results: memoryStore(),
  settings: { isedIssue: 6 },
  fixedPages: true,
});

/** One 2450 MHz radio at 20 cm for each product, by power in dBm: 20 passes and 45 fails. */
export const sheetOf = (powersDbm: Record<string, number>): string =>
  [
    'product,frequency_mhz,power_dbm,gain_dbi,distance_cm',
    ...Object.entries(powersDbm).map(([product, dbm]) => `${product},2450,${String(dbm)},0,20`),
  ].join('\n');

export const notifierFor = (notices, teams = []) => ({
  teams,
  linkTo: (key) => `link:${key}`,
  send: (notice) => Promise.resolve(void notices.push(notice)),
});

/** The whole source, on a day of February 2026. What it sends is added to `notices`. */
export const sweep = (pipeline, day, notices = [], { teams, tableDays } = {}) =>
  summariseSweep(pipeline, {
    startedAt: new Date(Date.UTC(2026, 1, day)),
    name: 'nightly',
    outcomes: prefetch(pipeline.source.list(''), 1, (object) => sweepSheet(pipeline, object)),
    notifier: notifierFor(notices, teams),
    tableDays,
  });
