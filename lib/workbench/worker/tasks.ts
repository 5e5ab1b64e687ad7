/** The workbench's tasks. Each is one of the command line's jobs, over a store in memory. */
import { DEFAULT_SETTINGS, overridden } from '../../evaluation/settings.ts';
import { withWhatIf } from '../../evaluation/what-if.ts';
import { writeAsRead } from '../../jobs/as-read.ts';
import { evaluateSheet, hashedSource, type SheetJob, WORKBOOK_FILE } from '../../jobs/evaluate-sheet.ts';
import { readOwnSettingsFile } from '../../jobs/settings-files.ts';
import { OWN_SETTINGS_SUFFIX } from '../../names.ts';
import { findingsIn } from '../../report/findings.ts';
import { ASSESSMENT_SUFFIX } from '../../report/pdf/file-name.ts';
import { grouped } from '../../report/wording.ts';
import { allRowsOf, withSheet } from '../../sheet/index.ts';
import { type MemoryStore, memoryStore } from '../../storage/memory.ts';
import { type Export, MOST_ROWS, type NamedBytes, type Tasks, type Work } from '../protocol.ts';
import { Results } from './results.ts';

/** Each costs a browser about a tenth of a second. */
const MOST_ASSESSMENTS = 200;

type Job = SheetJob & { readonly output: { readonly store: MemoryStore } };

function jobOf(
  { sheet, settings, inherited = DEFAULT_SETTINGS, whatIf }: Work,
  onProgress: (rowsDone: number) => void,
): Job {
  const store = memoryStore();
  const hasOwn = Object.keys(settings).length > 0;
  return {
    source: { store, object: store.put(sheet.name, sheet.bytes) },
    output: { store: memoryStore(), prefix: '' },
    settings: overridden(inherited, settings),
    files: hasOwn ? [sheet.name + OWN_SETTINGS_SUFFIX] : [],
    own: hasOwn ? settings : undefined,
    date: new Date(),
    whatIf,
    onProgress,
  };
}

const filesOf = ({ output }: Job): NamedBytes[] => [...output.store.files()].map(([name, bytes]) => ({ name, bytes }));

async function exportAsRead(job: Job): Promise<NamedBytes[]> {
  const { source, settings, output, whatIf } = job;
  await writeAsRead(settings, output.store, (use) =>
    withSheet(hashedSource(source), settings, (sheet) => use(withWhatIf(sheet, whatIf))),
  );
  return filesOf(job);
}

async function exportResults(job: Job, what: Export): Promise<NamedBytes[]> {
  // The workbook comes with the PDFs, so to have it alone is to ask for none of them.
  const maxProducts = what === 'assessments' ? MOST_ASSESSMENTS : 0;
  const { summary } = await evaluateSheet(
    what === 'assessments' || what === WORKBOOK_FILE ? { ...job, assessments: { maxProducts } } : job,
  );
  const files = filesOf(job).filter(({ name }) =>
    what === 'assessments' ? name.endsWith(ASSESSMENT_SUFFIX) : name === what,
  );
  if (files.length > 0) return files;
  if (summary.status === 'rejected') throw new Error(summary.error.message);
  throw new Error((what === 'assessments' ? summary.assessments : summary.workbook)?.leftOut);
}

export const tasks = (onProgress: (rowsDone: number) => void): Tasks => ({
  async rows(work) {
    const { source, settings } = jobOf(work, onProgress);
    const grids = await allRowsOf(hashedSource(source), settings, MOST_ROWS);
    if (grids) return grids;
    throw new Error(
      `The sheet has more than ${grouped(MOST_ROWS)} rows, which is too many for this page. Use the command line: rf-exposure evaluate`,
    );
  },

  async evaluate(work) {
    let results = new Results();
    const { summary, reading, highlights } = await evaluateSheet({
      ...jobOf(work, onProgress),
      withoutPage: true,
      watch: () => (results = new Results()),
    });
    return {
      summary,
      reading,
      products: summary.status === 'evaluated' ? results.products() : [],
      findings: findingsIn(highlights),
    };
  },

  export({ work, what }) {
    const job = jobOf(work, onProgress);
    return what === 'as-read.csv' ? exportAsRead(job) : exportResults(job, what);
  },

  async readSettings({ name, bytes }) {
    const store = memoryStore();
    const sheet = name.endsWith(OWN_SETTINGS_SUFFIX) ? name.slice(0, -OWN_SETTINGS_SUFFIX.length) : name;
    store.put(sheet + OWN_SETTINGS_SUFFIX, bytes);
    const file = await readOwnSettingsFile(store, sheet);
    if (!file?.content) throw new Error(file?.fault?.message ?? `${name} could not be read.`);
    return file.content;
  },
});
