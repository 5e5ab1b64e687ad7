import { describe, expect, it } from 'vitest';
import { clipped, fitting } from '../../../lib/report/html/bounds.ts';
import { html } from '../../../lib/report/html/template.ts';

describe('a template', () => {
  it('escapes text in content, attributes and lists, and leaves markup alone', () => {
    const markup = html`<p title="${'"a"'}">${['<b>', html`<i>${'&'}</i>`]}</p>`;
    expect(markup.toString()).toBe('<p title="&quot;a&quot;">&lt;b&gt;<i>&amp;</i></p>');
  });

  it('shows zero, and nothing for false or undefined', () => {
    expect(html`${0}${false}${undefined}`.toString()).toBe('0');
  });

  it("drops its own indentation, and keeps a value's", () => {
    const markup = html`
      <p>${'a\n  b'}</p>
    `;
    expect(markup.toString()).toBe('\n<p>a\n  b</p>\n');
  });
});

describe("users' text", () => {
  it('is clipped before it is escaped', () => {
    expect(html`${clipped('<<<<', 3)}`.toString()).toBe('&lt;&lt;…');
  });

  it('brings no control character into a page', () => {
    expect(html`${clipped('<\u001b[2J\u009b😀')}`.toString()).toBe('&lt; [2J&#155;😀');
  });

  it('counts against a budget in bytes, as escaped', () => {
    expect(fitting(['é<', 'é<', 'é<'], 17, (text) => html`${text}`)).toHaveLength(2);
  });
});
