/** A heading as words and units, whatever its case, spacing and punctuation. */
import { normalise, withoutFootnoteMarks } from '../text.ts';
import { joinFieldUnits, unitName } from '../units.ts';

export const wordSet = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Each word, and its other spellings. */
const SYNONYMS = new Map(
  `frequency freq frequencies|power pwr pout|gain gains|antenna ant antennas|distance dist|separation sep spacing gap
  |max maximum highest|min minimum|low lower lowest start from bottom|high upper stop end top|tolerance tol tolerances
  |tx transmit transmitted transmitting|average avg averaged rms|incl including included includes inclusive with
  |loss losses pathloss attenuation|band bands|limit limits limitation requirement requriment|threshold thresholds
  |number no nr qty count|product products|radio radios|result results|mode modes|measured meas|technology tech
  |simultaneous simultaneously concurrent|hardware hw|software sw firmware fw|version ver rev revision|chain chains
  |calculated calculation calc|operating operation|beamforming bf|stream streams|effective net|allowed allowable permitted`
    .split('|')
    .flatMap((line) => {
      const [word = '', ...others] = line.trim().split(' ');
      return [word, ...others].map((spelling) => [spelling, word] as const);
    }),
);

/** Words that change no meaning. */
export const FILLER = wordSet(`of the at per for to in a an and given eq value level max tx rf peak average antenna
  typical rated declared operating nominal total source based time`);

/** What a heading typed without spaces is made of. */
const PARTS = [
  ...SYNONYMS.keys(),
  ...FILLER,
  ...wordSet(`eirp erp tuneup duty cycle cable output conducted field strength name range safe density model
    dbuvm dbm dbw dbi dbd db mhz ghz khz mw w cm mm m ft percent numeric`),
]
  .filter((part) => part !== 'a')
  .sort((a, b) => b.length - a.length);

function unglued(word: string): string[] | undefined {
  if (word === '') return [];
  for (const part of PARTS) {
    const rest = word.startsWith(part) ? unglued(word.slice(part.length)) : undefined;
    if (rest) return [part, ...rest];
  }
  return undefined;
}

export interface HeadingWords {
  readonly words: readonly string[];
  readonly units: readonly string[];
  /** The `20 cm` of `Power density at 20 cm`. */
  readonly length: string | undefined;
}

const LENGTH = /(?<![\w.,])\d{1,4}(?:[.,]\d{1,3})? ?(?:mm|cm|m)(?![a-z])/;

export function headingWords(heading: string): HeadingWords {
  const text = joinFieldUnits(withoutFootnoteMarks(normalise(heading.slice(0, 300))).replace(/_/g, ' '))
    .replace(/e\. ?i\. ?r\. ?p\b/g, 'eirp')
    .replace(/e\. ?r\. ?p\b/g, 'erp')
    .replace(/tune[ -]*up/g, 'tuneup')
    .replace(/[mu]?w ?[/ ] ?c?m(?![a-z])(?: ?\^?2| sq)?/g, ' density ')
    .replace(/(?:dbm|mw) ?\/ ?\d* ?[km]?hz/g, ' density ')
    .replace(/mw eq/, 'numeric')
    .replace(/\(0 ?- ?1\)/, ' numeric ')
    .replace(/(?:at|operating at) 100 ?%/, '')
    .replace(/±|\+ ?\/ ?-/, ' tolerance ');
  const length = LENGTH.exec(text)?.[0];
  const tokens = (text.replace(LENGTH, ' ').match(/\p{L}+|%|\d+/gu) ?? []).flatMap((token) =>
    token.length <= 40 && !SYNONYMS.has(token) && !unitName(token) && token.length > 4
      ? (unglued(token) ?? [token])
      : [token],
  );
  const words: string[] = [];
  const units = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    // "in" is inches only at the end: not in "Power in dBm".
    const unit = token === 'in' && index < tokens.length - 1 ? undefined : unitName(token);
    if (unit) units.add(unit);
    else words.push(SYNONYMS.get(token) ?? token);
  }
  return { words, units: [...units], length };
}
