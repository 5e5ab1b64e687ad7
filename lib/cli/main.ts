/** The command line's grammar and help, and the one place where an error becomes a message. */
import { Command, CommanderError } from 'commander';
import { TOOL } from '../evaluation/provenance.ts';
import { evaluateCommand, limitsCommand, sweepCommand, type Terminal } from './commands.ts';
import { EXIT } from './exit-status.ts';
import {
  type CommonOptions,
  folder,
  htmlFile,
  location,
  type ReadingOptions,
  type SheetOptions,
  withCommonOptions,
  withReadingOptions,
  withSheetOptions,
} from './options.ts';
import { answerCommand, confirmCommand, readCommand } from './reading-commands.ts';
import { workbenchCommand } from './workbench-command.ts';
import { UsageError } from '../jobs/usage-error.ts';
import { oneLine } from '../report/wording.ts';

const EXAMPLES = {
  evaluate: [
    'catalog.csv --out results',
    'wearables.xlsx --out results --distance 5mm',
    'catalog.csv --out results --markets US,CA,EU',
    'lab.csv --out results --map "Leistung=power_dbm"',
    's3://sheets/catalog.csv --out s3://results/catalog --json',
  ],
  report: ['catalog.csv --out assessments --product "Heron Tracker"'],
  read: ['lab.xlsx', 'lab.xlsx --out checked'],
  confirm: ['lab.xlsx', 'lab.csv --map "Leistung=power_dbm"'],
  answer: [`lab.xlsx '{"transmitTogether":true}'`],
  sweep: ['sheets --out sweeps'],
  limits: ['902-928', '2.4GHz --json'],
  workbench: ['--out workbench.html'],
};

const EXIT_HELP = `
Exit status:
  0  everything passes or is exempt; for read, confirm and answer: done, whatever the verdict
  1  something fails or needs evaluation
  2  an invalid row, a rejected sheet or wrong usage
  3  a fault of storage or of the program`;

const examplesOf = (...commands: (keyof typeof EXAMPLES)[]): string =>
  ['\nExamples:', ...commands.flatMap((name) => EXAMPLES[name].map((rest) => `  rf-exposure ${name} ${rest}`))].join(
    '\n',
  );

function createProgram(terminal: Terminal, finish: (status: number) => void): Command {
  const program = new Command('rf-exposure')
    .description('RF exposure verdicts for a spreadsheet of transmitters, under the rules of each market.')
    .version(TOOL.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and examples.')
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .addHelpText('after', examplesOf('evaluate', 'report', 'read', 'confirm', 'sweep', 'limits', 'workbench'))
    .addHelpText('afterAll', EXIT_HELP);
  const command = (name: keyof typeof EXAMPLES, description: string): Command =>
    program.command(name).description(description).addHelpText('after', examplesOf(name));
  const sheetArgument = ['<sheet>', 'a CSV file or a workbook: a path or an s3:// address', location] as const;

  withSheetOptions(command('evaluate', 'evaluate every transmitter and product in a sheet'))
    .argument(...sheetArgument)
    .action(async (sheet: string, options: SheetOptions) => {
      finish(await evaluateCommand(terminal, sheet, options));
    });

  withSheetOptions(command('report', 'evaluate a sheet, and write results.xlsx and a PDF assessment for each product'))
    .argument(...sheetArgument)
    .option('--product <name>', 'write the assessments of this product only')
    .action(async (sheet: string, options: SheetOptions) => {
      finish(await evaluateCommand(terminal, sheet, options, { product: options.product }));
    });

  withReadingOptions(command('read', 'show what each table, column and note of a sheet is taken for'))
    .argument(...sheetArgument)
    .option('-o, --out <folder>', 'write as-read.csv there: the sheet in our own columns', folder)
    .action(async (sheet: string, options: ReadingOptions & { out?: string }) => {
      finish(await readCommand(terminal, sheet, options));
    });

  withReadingOptions(command('confirm', 'save the reading of a sheet as right, in SHEET.rf-exposure.json'))
    .argument(...sheetArgument)
    .action(async (sheet: string, options: ReadingOptions) => {
      finish(await confirmCommand(terminal, sheet, options));
    });

  command('answer', 'add an answer to SHEET.rf-exposure.json, and keep all that is there')
    .argument(...sheetArgument)
    .argument('<settings>', 'the JSON that a question gives')
    .action(async (sheet: string, settings: string) => {
      finish(await answerCommand(terminal, sheet, settings));
    });

  withSheetOptions(command('sweep', 'evaluate every sheet under a folder, and list what has changed'))
    .argument('<catalog>', 'a folder or an s3:// address', location)
    .action(async (catalog: string, options: SheetOptions) => {
      finish(await sweepCommand(terminal, catalog, options));
    });

  withCommonOptions(command('limits', "print every regime's limits at a frequency"))
    .argument('<frequency>', 'a frequency or a range; in MHz unless it has a unit')
    .action((frequency: string, options: CommonOptions) => {
      finish(limitsCommand(terminal, frequency, options));
    });

  command('workbench', 'write the workbench: one HTML file that evaluates sheets in a browser, offline')
    .requiredOption('-o, --out <file>', 'the file to write', htmlFile)
    .action(async (options: { out: string }) => {
      finish(await workbenchCommand(terminal, options.out));
    });

  return program;
}

/** A refused connection can arrive as an `AggregateError` with no message of its own. */
function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message || error.name : String(error);
}

/** Returns the exit status. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  let status: number = EXIT.complies;
  try {
    await createProgram(terminal, (result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.complies : EXIT.badInput;
    const misused = error instanceof UsageError;
    terminal.stderr.write(`rf-exposure: ${misused ? '' : 'the run did not finish. '}${oneLine(messageOf(error))}\n`);
    return misused ? EXIT.badInput : EXIT.fault;
  }
}
