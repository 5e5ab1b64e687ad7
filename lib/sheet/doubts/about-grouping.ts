/** Questions about which of a product's rows transmit together. */
import type { Doubt } from './doubt.ts';

const grouping = (code: string, question: string, apart: [string, string], together: [string, string]): Doubt => ({
  code,
  subject: '',
  question,
  plain: { reading: apart[0], edit: apart[1], settings: { transmitTogether: false } },
  worst: { reading: together[0], edit: together[1], settings: { transmitTogether: true } },
});

export const GROUPING_DOUBTS = {
  unnamedRadios: grouping(
    'radios-not-named',
    'The product has several kinds of radio. Can they transmit at the same time?',
    ['No, only one is ever on.', 'Add a column named radio, with the same name in all its rows.'],
    ['Yes, so their shares add.', 'Add a column named radio, with a different name for each radio.'],
  ),
  oneRadioTwice: grouping(
    'radio-in-two-bands',
    'The sheet speaks of transmitting together, and some rows were taken as modes of one radio. Can those be on at the same time?',
    [
      'No, the radio uses one at a time.',
      'Give them one name in a radio column and a set name such as A in a simultaneous column, and remove any note that says otherwise.',
    ],
    ['Yes, so their shares add.', 'Give each a name of its own in a radio column.'],
  ),
  unpairedSets: grouping(
    'sets-do-not-pair',
    'The simultaneous column keeps some radios apart, but one of its names belongs to one radio only, or a note says otherwise. Can they all transmit together?',
    ['No, only as the column says.', 'Write No for a radio that is on alone, and remove any note that says otherwise.'],
    ['Yes, so their shares add.', 'Give rows that transmit together one set name, such as A.'],
  ),
  sharedRows: grouping(
    'row-may-be-shared',
    'Some rows name no single variant, or may be modules of one product with these. Are they part of this product too?',
    ['No, they are a product of their own.', 'Give those rows a product and variant name of their own.'],
    ['Yes, so their shares add.', 'Repeat those rows under the name of each product and variant that has them.'],
  ),
  turns: {
    code: 'radios-may-take-turns',
    subject: '',
    question:
      'Some radios are never on together, and a duty cycle is claimed. Can one follow another within 30 minutes, each for its whole duty cycle?',
    plain: {
      reading: 'No, only one of them is used in any such period.',
      edit: 'Give them one name in the radio column.',
      settings: { takeTurns: false },
    },
    worst: {
      reading: 'Yes, so what they give in their turns adds.',
      edit: 'Leave the simultaneous column blank, which sums them in full.',
      settings: { takeTurns: true },
    },
  } satisfies Doubt,
} as const;
