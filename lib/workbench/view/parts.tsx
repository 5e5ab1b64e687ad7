/** Small things that several panels show. */
import type { ComponentChildren, JSX } from 'preact';
import { VERDICT_NAMES } from '../../report/wording.ts';
import type { Verdict } from '../../rules/verdict.ts';
import type { ChoiceGroups } from './column-choices.ts';

export const VERDICT_SIGNS: Record<Verdict, string> = {
  fail: '✕',
  invalid: '?',
  'needs-evaluation': '!',
  pass: '✓',
  exempt: '○',
};

export const Badge = ({ verdict }: { verdict: Verdict }): JSX.Element => (
  <span class={`badge ${verdict}`}>
    <span aria-hidden="true">{VERDICT_SIGNS[verdict]}</span> {VERDICT_NAMES[verdict]}
  </span>
);

export const Panel = ({ title, children }: { title: string; children: ComponentChildren }): JSX.Element => (
  <section class="panel" aria-label={title}>
    <h2>{title}</h2>
    {children}
  </section>
);

export const Options = ({ groups, chosen }: { groups: ChoiceGroups; chosen?: string }): JSX.Element => (
  <>
    {groups.map(([group, names]) => (
      <optgroup key={group} label={group}>
        {Object.entries(names).map(([name, label]) => (
          <option key={name} value={name} selected={name === chosen}>
            {label}
          </option>
        ))}
      </optgroup>
    ))}
  </>
);

/** Calls `take` with a form's fields, and stops the browser from sending it anywhere. */
export const submitting =
  (take: (field: (name: string) => string) => void) =>
  (event: Event): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    take((name) => {
      const value = fields.get(name);
      return typeof value === 'string' ? value.trim() : '';
    });
  };
