/** What stands at a sheet's fixed address while it has no verdict. */
import { clipped } from './bounds.ts';
import { storedPage } from './frame.ts';
import { html } from './template.ts';

export const NO_VERDICT = {
  checking: {
    title: 'Not checked yet',
    message: 'The sheet has been replaced, and the new one has no verdict yet. Look again in a minute.',
  },
  'not-checked': {
    title: 'Not checked',
    message:
      'The service failed while it was checking the sheet, so the sheet has no verdict. Whoever runs the service has been told. Upload the sheet again, in parts if it is very large.',
  },
  'settings-changed': {
    title: 'Not checked',
    message:
      'Its settings have changed since it was checked. If it has no new verdict in a minute, upload it again. A sheet in the catalog also gets one tonight.',
  },
  deleted: { title: 'Deleted', message: 'The sheet has been deleted, so it has no verdict and is no longer watched.' },
} as const;

export function noVerdictPage(sheet: string, reason: keyof typeof NO_VERDICT): Buffer {
  const { title, message } = NO_VERDICT[reason];
  return storedPage(
    `${title}: ${sheet}`,
    html`
      <header class="none">
        <p>RF exposure · <bdi>${clipped(sheet)}</bdi></p>
        <h1>${title}</h1>
      </header>
      <main><section>${message}</section></main>
    `,
  );
}
