/** What is asked where a sheet says more than can be weighed or kept. No such limit may hold a product back in silence. */
import type { Doubt } from './doubt.ts';

/** No more than this many claims are weighed against one row. */
export const MOST_NOTES = 200;

export const CROWDING_DOUBTS = {
  notes: {
    code: 'too-many-notes',
    subject: '',
    hasNoWorstReading: true,
    question: `Over ${MOST_NOTES} notes may bear on these rows, so not all were weighed. Do any of them raise the exposure?`,
    plain: { reading: 'No.', edit: 'Delete the notes that have no bearing, or move each to the row that it is about.' },
    worst: { reading: 'Yes.', edit: 'Put what they say into the columns, and delete them.' },
  },
  doubts: {
    code: 'too-many-doubts',
    subject: '',
    hasNoWorstReading: true,
    question:
      "This product's sum turns on its rows' notes, and the sheet has too many doubts to name them. Do they raise the exposure?",
    plain: { reading: 'No.', edit: 'Evaluate this product in a sheet of its own, which will name each doubt.' },
    worst: { reading: 'Yes.', edit: 'Put what they say into the columns, and delete them.' },
  },
} satisfies Record<string, Doubt>;
