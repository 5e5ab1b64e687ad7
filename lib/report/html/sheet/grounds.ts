/** What the reading rests on: its basis, the weightiest guesses, and how to confirm them. */
import { type Grounds, type Guess, guessPlace, guessText, LOWERS_SIGN } from '../../guesses.ts';
import { aside, bullets } from '../blocks.ts';
import { clipped, sentence } from '../bounds.ts';
import { html, type Markup } from '../template.ts';
import type { CellLink } from './grid.ts';

const guessLine = (guess: Guess, linkTo: CellLink): Markup => html`
  <li>
    <b>${guess.lowers && LOWERS_SIGN}</b>
    <span>${linkTo(guess, clipped(guessPlace(guess)))}</span>
    <span>${sentence(guessText(guess))}</span>
  </li>
`;

export function groundsBlock({ basis, changes, guesses, key, rest, commands }: Grounds, linkTo: CellLink): Markup {
  const remarks = [key, rest].filter(Boolean).join(' ');
  const steps = commands.map(
    ([purpose, command]) => html`<div><small>${purpose}</small><code>${sentence(command)}</code></div>`,
  );
  return html`
    <p class="basis">${basis}</p>
    ${bullets(changes)}
    ${guesses.length > 0 && html`<ul class="guesses">${guesses.map((guess) => guessLine(guess, linkTo))}</ul>`}
    ${remarks !== '' && aside(remarks)}
    ${steps.length > 0 && html`<div class="commands">${steps}</div>`}
  `;
}
