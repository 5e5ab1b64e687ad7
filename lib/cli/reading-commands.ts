/** What `read`, `confirm` and `answer` do and print. They give no verdict, so each exits with 0 once it is done. */
import { checked } from '../api/inputs.ts';
import { ChoicesSchema } from '../evaluation/settings.ts';
import { UsageError } from '../jobs/usage-error.ts';
import { json, type Terminal } from './commands.ts';
import { EXIT } from './exit-status.ts';
import { choicesOf, type ReadingOptions } from './options.ts';
import { openInterview } from './terminal/interview.ts';
import { asReadLines, confirmedText, readingText } from './terminal/reading.ts';
import { oneLine } from '../report/wording.ts';

export async function readCommand(
  terminal: Terminal,
  sheet: string,
  options: ReadingOptions & { readonly out?: string },
): Promise<number> {
  const { runRead } = await import('../jobs/read-sheet.ts');
  const read = await runRead(sheet, choicesOf(options), options.out);
  terminal.stdout.write(options.json ? json(read.reading) : readingText(read));
  if (read.asRead)
    (options.json ? terminal.stderr : terminal.stdout).write(`\n${asReadLines(read.asRead).join('\n')}\n`);
  return EXIT.complies;
}

export async function confirmCommand(terminal: Terminal, sheet: string, options: ReadingOptions): Promise<number> {
  const { runConfirm } = await import('../jobs/confirm-sheet.ts');
  const interview = options.json ? undefined : openInterview(terminal);
  const confirmed = await runConfirm(sheet, choicesOf(options), interview?.ask).finally(interview?.close);
  const { settingsFile, after, openQuestions: questions } = confirmed;
  terminal.stdout.write(
    options.json ? json({ settingsFile, basis: after.basis, questions }) : confirmedText(confirmed),
  );
  return after.basis === 'guessed' ? EXIT.attention : EXIT.complies;
}

function parsedAnswer(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UsageError(`The answer is not valid JSON. Put it in single quotes, as in '{"transmitTogether":true}'.`);
  }
}

export async function answerCommand(terminal: Terminal, sheet: string, settings: string): Promise<number> {
  const { runAnswer } = await import('../jobs/confirm-sheet.ts');
  const settingsFile = await runAnswer(sheet, checked(ChoicesSchema, parsedAnswer(settings)));
  terminal.stdout.write(`Saved in ${oneLine(settingsFile)}. Evaluate the sheet again for its new verdict.\n`);
  return EXIT.complies;
}
