import { NOTES } from '../../lib/rules/notes.ts';
import { GENERATED, table } from './markdown.ts';

export const notesPage = (): string =>
  [
    '# Notes',
    GENERATED,
    'The `notes` columns of [the result files](output.md) hold these codes. The codes are stable; the sentences are not.',
    table(
      ['Code', 'Meaning'],
      Object.entries(NOTES).map(([code, meaning]) => [`\`${code}\``, meaning]),
    ),
  ].join('\n\n');
