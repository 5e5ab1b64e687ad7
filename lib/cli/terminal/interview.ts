/** Offers a sheet's open questions to a person at a terminal. */
import { createInterface } from 'node:readline';
import type { Question } from '../../evaluation/summary.ts';
import type { Ask } from '../../jobs/confirm-sheet.ts';
import { questionPlace, readingOutcome } from '../../report/questions.ts';
import type { Terminal } from '../commands.ts';
import { wrapped } from './text.ts';

export interface Interview {
  readonly ask: Ask;
  readonly close: () => void;
}

const PROMPT = 'Answer 1 or 2, or press Enter to leave it open: ';

const questionLines = (question: Question): string[] => [
  '',
  ...wrapped(question.question, ''),
  ...wrapped(questionPlace(question)),
  ...[question.plain, question.worst].flatMap((answer, index) =>
    wrapped(`${answer.reading} Then: ${readingOutcome(answer)}.`, `  ${index + 1}. `),
  ),
];

/** Undefined where nobody is there to ask. */
export function openInterview(terminal: Terminal): Interview | undefined {
  const { stdout } = terminal;
  if (!stdout.isTTY || !terminal.stdin?.isTTY) return undefined;
  // The terminal's own line editing is enough, and leaves Ctrl-C to end the program before anything is saved.
  const input = createInterface({ input: terminal.stdin, terminal: false });
  const lines = input[Symbol.asyncIterator]();

  async function choice(): Promise<string> {
    for (;;) {
      stdout.write(PROMPT);
      const line = await lines.next();
      const typed = line.done ? '' : line.value.trim();
      if (['', '1', '2'].includes(typed)) return typed;
    }
  }

  return {
    async ask(question) {
      stdout.write(`${questionLines(question).join('\n')}\n`);
      const typed = await choice();
      if (typed === '') return undefined;
      const { settings, edit } = typed === '1' ? question.plain : question.worst;
      if (!settings)
        stdout.write(`${wrapped(`It stays open, since only the sheet can say that. ${edit}`).join('\n')}\n`);
      return settings;
    },
    close() {
      input.close();
    },
  };
}
