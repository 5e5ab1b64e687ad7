/** Questions about the conditions under which a lab's value was measured. Each takes the heading or text that raises it. */
import { quoted } from './answers.ts';
import type { Doubt } from './doubt.ts';

export const MEASUREMENT_DOUBTS = {
  power: (subject: string): Doubt => ({
    code: 'measured-at-lower-power',
    subject,
    question: `By ${quoted(subject)}, the lab may have measured at a lower power. Has its value been scaled up to the row's power?`,
    plain: {
      reading: "Yes, it is the reported value for the row's full power.",
      edit: 'Give that power in a column named measured_at_power_dbm.',
    },
    worst: {
      reading: 'No, it is for the lower power.',
      edit: 'Give the lower power in a column named measured_at_power_dbm.',
    },
  }),
  duty: (subject: string): Doubt => ({
    code: 'measured-at-lower-duty',
    subject,
    question: `By ${quoted(subject)}, the lab may have measured at a lower duty cycle. Has its value been scaled up to the row's?`,
    plain: { reading: "Yes, it is the reported value for the row's duty cycle.", edit: 'Delete those words.' },
    worst: { reading: 'No, it is for the lower duty cycle.', edit: 'Give the scaled value, and delete those words.' },
  }),
  distance: (subject: string): Doubt => ({
    code: 'measured-farther-away',
    subject,
    question: `By ${quoted(subject)}, the lab may have measured farther away than the row's distance. Did it?`,
    plain: { reading: "No, the value is for the row's distance.", edit: 'Delete or correct that length.' },
    worst: {
      reading: 'Yes, so the value says nothing of this row.',
      edit: "Give a value for the row's distance, or leave it blank.",
    },
  }),
  assumedDistance: (subject: string): Doubt => ({
    code: 'measured-farther-away',
    subject,
    question: `The sheet gives no distance. Was ${quoted(subject)} measured at 20 cm, which was assumed?`,
    plain: { reading: 'Yes.', edit: 'Add a column named distance_cm, with 20.', settings: { distanceCm: 20 } },
    worst: { reading: 'No, farther away.', edit: 'Add a column named distance_cm, with that distance.' },
  }),
};
