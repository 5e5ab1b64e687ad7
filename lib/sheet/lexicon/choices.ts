/** Cells that hold a choice or a count, and no quantity. All take trimmed text that is not blank. */
import type { Correlation } from '../../rules/chains.ts';
import type { Reflection } from '../../rules/physics.ts';
import { ALONE } from '../../rules/sums/index.ts';
import type { BodyPart, Population } from '../../rules/transmitter.ts';
import { phrase } from './languages/index.ts';
import { pattern } from './patterns.ts';
import { normalise } from './text.ts';
import { Refusal } from './numbers.ts';

export interface Choices<Choice> {
  readonly refusal: Refusal;
  /** The choice with the most exposure is first. */
  readonly spellings: readonly (readonly [Choice, RegExp])[];
}

export const POPULATION_CHOICES: Choices<Population> = {
  refusal: new Refusal('unreadable', 'This is not a population. Write general or occupational.'),
  spellings: [
    ['general', /general|public|un-? ?control/],
    [
      'occupational',
      /^(?:occupational|control(?:led)?)(?:[ /(),]+(?:occupational|control(?:led)?|exposures?|environment|use))*\)?$/,
    ],
  ],
};

export const REFLECTION_CHOICES: Choices<Reflection> = {
  refusal: new Refusal('unreadable', 'This is not a reflection. Write none, ground or full.'),
  spellings: [
    ['full', /^(?:full|total|x? ?4)(?: reflection)?$/],
    ['ground', /^(?:ground|epa|x? ?2[.,]56)(?: reflection)?$/],
    ['none', /^(?:none|no|free[ -]?space|x ?1)$/],
  ],
};

export const BODY_PART_CHOICES: Choices<BodyPart> = {
  refusal: new Refusal('unreadable', 'This is not a part of the body. Write body, extremity or implant.'),
  spellings: [
    ['implant', /implant/],
    ['body', /\b(?:body|head|trunk|torso|chest|neck|face|waist|hip|ears?)\b/],
    [
      'extremity',
      /^(?:extremity|extremities|limbs?|wrists?|hands?|ankles?|foot|feet|fingers?)(?:[ -]worn|[ -]?held)?$/,
    ],
  ],
};

export const CORRELATION_CHOICES: Choices<Correlation> = {
  refusal: new Refusal('unreadable', 'This is not a correlation. Write correlated or uncorrelated.'),
  spellings: [
    // Whether cyclic delay diversity may count as uncorrelated for exposure is unconfirmed.
    ['correlated', /^(?:correlated|coherent|yes|y|true|beamforming|txbf|cdd)$/],
    ['uncorrelated', /^(?:(?:completely )?(?:un|non|not)[ -]?correlated|incoherent|no|n|false|stbc)$/],
  ],
};

/** Where the text stands among the spellings, or -1. */
export function choiceIndex<Choice>({ spellings }: Choices<Choice>, text: string): number {
  const folded = normalise(text.slice(0, 200));
  return spellings.findIndex(([, pattern]) => pattern.test(folded));
}

const YES = new RegExp(String.raw`^(?:${phrase('yes').source})(?![\p{L}\d])`, 'u');
const NO = pattern`^${phrase('no')}$`;
const DITTO = pattern`^${phrase('ditto')}$`;

/** It continues the name above, as a blank does. */
export const saysDitto = (text: string): boolean => text.length < 14 && DITTO.test(text.toLowerCase());
export const saysYes = (text: string): boolean => YES.test(normalise(text.slice(0, 50)));
export const saysNo = (text: string): boolean => NO.test(normalise(text.slice(0, 50)));

const MOST_CHAINS = 1024;

/** `2`, `2x2`, `4T4R`, `MIMO 2TX` or `SISO`. */
export function countIn(text: string): number | undefined {
  const folded = normalise(text.slice(0, 50))
    .replace(/(?:mu-|su-)?mimo|[()]/g, '')
    .trim();
  if (/^(?:siso|single)(?: 1x1)?$/.test(folded) || saysNo(folded)) return 1;
  const count = Number(
    /^(\d+)(?:[.,]0+| ?[x×*] ?\d+(?::\d+)?| ?t\d+r| ?tx(?: ?\/? ?\d ?rx)?| chains?| antennas?)?$/.exec(folded)?.[1],
  );
  return count >= 1 && count <= MOST_CHAINS ? count : undefined;
}

/** The set of rows that are simply said to transmit together. */
export const TOGETHER = 'yes';

/**
 * Names match in any case, with or without "group" or "set" in front. Empty for a row that is in every set. `amongFlags`:
 * the column holds only yes and no, so that `N` and `X` are no names of sets.
 */
export function setsIn(text: string, amongFlags: boolean): readonly string[] {
  const mayBeName = !amongFlags && /^[nx](?:$|\s*[;,+&|/])/i.test(text);
  if (saysYes(text) && !mayBeName && !/^y(?:es)?\s*[;,+&|/]\s*\w$/i.test(text)) return [TOGETHER];
  if (saysNo(text) && !mayBeName) return [ALONE];
  const names = text
    .toLowerCase()
    .split(/[;,+&|/\n]|\band\b/)
    .map((name) =>
      name.trim().replace(/^(?:group|set|mode|scenario|case|config(?:uration)?|combo)s?[ #-]*(?=\w{1,2}(?: |$))/, ''),
    )
    .flatMap((name) => (/^\w(?: \w)+$/.test(name) ? name.split(' ') : [name]))
    .filter(Boolean);
  return names.includes('all') ? [] : [...new Set(names)].sort();
}
