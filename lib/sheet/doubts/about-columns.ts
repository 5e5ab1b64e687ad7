/** Questions about a column that is read, but perhaps wrongly. */
import { clip } from '../lexicon/index.ts';
import { dropped, mapped, quoted } from './answers.ts';
import type { Doubt } from './doubt.ts';
import { UNSTATED } from './unstated.ts';

const POWER = 'power_dbm (or power_mw, power_w)';
const EIRP = 'eirp_dbm (or eirp_mw, eirp_w)';
const DISTANCE = 'distance_cm (or distance_mm, distance_m)';

/** Each takes the column's heading. */
export const COLUMN_DOUBTS = {
  radiated: (heading: string): Doubt => ({
    code: 'power-may-be-radiated',
    subject: heading,
    question: `Is ${quoted(heading)} the power that goes into the antenna, or the power that the antenna radiates?`,
    plain: mapped(heading, 'It goes into the antenna.', POWER, 'power'),
    worst: mapped(heading, 'It is radiated. If it is ERP, say erp in place of eirp.', EIRP, 'eirp'),
  }),
  erp: (heading: string): Doubt => ({
    code: 'eirp-may-be-erp',
    subject: heading,
    question: `Is ${quoted(heading)} EIRP, or ERP, which is 2.15 dB less for the same radio?`,
    plain: mapped(heading, 'It is EIRP.', EIRP, 'eirp'),
    worst: mapped(heading, 'It is ERP.', 'erp_dbm (or erp_mw, erp_w)', 'erp'),
  }),
  powerUnit: (heading: string): Doubt => ({
    code: 'unit-not-given',
    subject: heading,
    question: `${quoted(heading)} has no unit. Is it in dBm, like the power beside it?`,
    plain: mapped(heading, 'It is in dBm.', 'power_dbm'),
    worst: mapped(heading, 'It is in mW.', 'power_mw'),
  }),
  gainUnit: (heading: string): Doubt => ({
    code: 'unit-not-given',
    subject: heading,
    question: `${quoted(heading)} has no unit. Is it in dBi?`,
    plain: mapped(heading, 'It is in dBi.', 'gain_dbi'),
    worst: mapped(heading, 'It is in dBd. If it is a plain ratio, say gain_numeric.', 'gain_dbd'),
  }),
  chainsSideBySide: (heading: string): Doubt => ({
    code: 'may-be-chains',
    subject: heading,
    question: `Do the antennas of ${quoted(heading)} and the columns like it transmit at the same time?`,
    plain: {
      reading: 'One transmits at a time.',
      edit: 'Add a column named chains, with 1 in each row.',
    },
    worst: {
      reading: 'They transmit together, and their powers and gains add.',
      edit: 'Add a column named chains, with the number that transmit together.',
    },
  }),
  perChain: (heading: string): Doubt => ({
    code: 'power-may-be-per-chain',
    subject: heading,
    question: `The radio has several chains. Is ${quoted(heading)} the total of them all, or the power of each?`,
    plain: mapped(heading, 'It is the total.', POWER, 'power'),
    worst: mapped(heading, 'It is the power of each chain.', 'power_per_chain_dbm', 'power_per_chain'),
  }),
  blank: (heading: string): Doubt => ({
    code: 'blank-may-be-merged',
    subject: heading,
    question: `${quoted(heading)} is blank in some rows. Does the figure in the rows next to them hold for them too, as in a merged cell?`,
    plain: { reading: 'No, they have none.', edit: 'Write N/A in those cells.' },
    worst: { reading: 'Yes, it does.', edit: 'Copy it into those cells.' },
  }),
  leastPower: (heading: string): Doubt => ({
    code: 'power-may-be-higher',
    subject: heading,
    question: `Is ${quoted(heading)} the most that the product can transmit?`,
    plain: mapped(heading, 'Yes, it is.', POWER, 'power'),
    worst: {
      reading: `No. The outcome here takes ${UNSTATED.fullPowerDb} dB more.`,
      edit: 'Add a column with the highest power.',
    },
  }),
  averageGain: (heading: string): Doubt => ({
    code: 'gain-may-be-higher',
    subject: heading,
    question: `Is ${quoted(heading)} the gain in the antenna's strongest direction?`,
    plain: mapped(heading, 'Yes, it is the peak gain.', 'gain_dbi', 'gain'),
    worst: {
      reading: `No. The outcome here takes ${UNSTATED.peakGainDb} dB more.`,
      edit: 'Add a column with the peak gain.',
    },
  }),
  loss: (heading: string): Doubt => ({
    code: 'loss-may-not-apply',
    subject: heading,
    question: `Is ${quoted(heading)} lost between the point where the power is given and the antenna?`,
    plain: mapped(heading, 'Yes, it is the loss of the cable to the antenna.', 'cable_loss_db'),
    worst: dropped(heading, 'No, it is some other loss, or the power already allows for it.'),
  }),
  testCable: (heading: string): Doubt => ({
    code: 'loss-may-not-apply',
    subject: heading,
    question: `The power is an instrument's reading. Is ${quoted(heading)} lost on the way to the antenna, or on the way to the instrument?`,
    plain: mapped(heading, 'On the way to the antenna.', 'cable_loss_db'),
    worst: mapped(heading, 'On the way to the instrument, so it must be added.', 'extra_db'),
  }),
  duty: (heading: string): Doubt => ({
    code: 'duty-may-not-apply',
    subject: heading,
    question: `Is ${quoted(heading)} a limit, built into the radio, on the share of the time that it transmits?`,
    plain: mapped(heading, 'Yes, the radio can never transmit for longer.', 'duty_cycle_percent', 'duty_cycle'),
    worst: dropped(heading, 'No, it is something else, or only typical use.'),
  }),
  dutyUnit: (heading: string): Doubt => ({
    code: 'duty-may-be-fraction',
    subject: heading,
    question: `${quoted(heading)} has no value above 1. Are these percentages, or fractions such as 0.5 for 50%?`,
    plain: mapped(heading, 'They are percentages.', 'duty_cycle_percent'),
    worst: { reading: 'They are fractions.', edit: 'Multiply them by 100.' },
  }),
  averaged: (heading: string, dutyHeading: string, radiated: boolean): Doubt => ({
    code: 'power-may-be-averaged',
    subject: heading,
    question: `Does ${quoted(heading)} already allow for the duty cycle?`,
    plain: radiated
      ? mapped(heading, 'No, it is the power while the radio transmits.', EIRP, 'eirp')
      : mapped(heading, 'No, it is the power while the radio transmits.', POWER, 'power'),
    worst: dropped(dutyHeading, 'Yes, so the duty cycle must not be applied again.'),
  }),
  farDistance: (heading: string): Doubt => ({
    code: 'distance-may-be-range',
    subject: heading,
    question: `Is ${quoted(heading)} how far people are kept from the antenna?`,
    plain: mapped(heading, 'Yes, nobody comes closer.', DISTANCE, 'distance'),
    worst: dropped(heading, 'No, it is something else, such as the range of the link. People may be at 20 cm.'),
  }),
  population: (heading: string): Doubt => ({
    code: 'may-not-be-occupational',
    subject: heading,
    question: `Does ${quoted(heading)} mean that only workers who know of their exposure come near the product?`,
    plain: mapped(heading, 'Yes, the occupational limits apply.', 'population'),
    worst: dropped(heading, 'No, the public may come near.'),
  }),
  unlicensed: (heading: string): Doubt => ({
    code: 'may-be-unlicensed',
    subject: heading,
    question: `${quoted(heading)} claims occupational limits in a band of U-NII or DECT devices, to which the FCC never grants them. Is the radio a licensed one?`,
    plain: {
      reading: 'Yes, it is neither a U-NII nor an unlicensed PCS device.',
      edit: 'Write licensed in its technology column.',
      settings: { licensed: true },
    },
    worst: {
      reading: "No, so the FCC's limits for the general population apply.",
      edit: 'Write U-NII or DECT in its technology column.',
      settings: { licensed: false },
    },
  }),

  streams: (heading: string): Doubt => ({
    code: 'streams-may-be-fewer',
    subject: heading,
    question: `Array gain is highest with the fewest streams. Is ${quoted(heading)} the fewest that the radio ever sends?`,
    plain: mapped(heading, 'Yes, it never sends fewer.', 'spatial_streams'),
    worst: dropped(heading, 'No, it can send one stream on all its antennas.'),
  }),

  band: (heading: string): Doubt => ({
    code: 'frequency-outside-band',
    subject: heading,
    question: `${quoted(heading)} is outside the band that the row names. Is it the frequency that the radio transmits on?`,
    plain: mapped(heading, 'Yes, it is.', 'frequency_mhz', 'frequency'),
    worst: dropped(heading, 'No, the radio transmits in the named band.'),
  }),
  furtherBands: (heading: string): Doubt => ({
    code: 'band-not-assessed',
    subject: heading,
    question: `${quoted(heading)} names a band that no row gives a frequency in. Does the radio transmit there, at this power?`,
    plain: dropped(heading, 'No, it transmits only on the frequencies that are given.'),
    worst: { reading: 'Yes, it does.', edit: 'Give each band a row of its own.' },
  }),
  /** Takes the text of a cell under `open_question`. */
  written: (question: string): Doubt => ({
    code: 'written-question',
    hasNoWorstReading: true,
    subject: clip(question),
    question: clip(question, 600),
    plain: { reading: 'The figures of the row are right as they stand.', edit: 'Empty its open_question cell.' },
    worst: { reading: 'They are not.', edit: 'Correct them, and then empty its open_question cell.' },
  }),
  /** Takes the digest of the sheet's text as it now is, so that an answer holds only until the next change. */
  typedEarlier: (digest: string): Doubt => ({
    code: 'text-has-changed',
    hasNoWorstReading: true,
    subject: digest,
    question:
      "The sheet's text has changed since a transmitter was typed in from it. Are the typed figures still right, and complete?",
    plain: {
      reading: 'Yes, I have checked them.',
      edit: 'Remove textDigest from that correction.',
      settings: { corrections: [{ question: 'text-has-changed', about: digest, is: 'plain' }] },
    },
    worst: { reading: 'No, they are out of date.', edit: 'Take that correction back, and make it again.' },
  }),
  printed: (heading: string): Doubt => ({
    code: 'printed-result-higher',
    subject: heading,
    question: `${quoted(heading)} is higher than the row's power, gain and distance give. Which is right?`,
    plain: dropped(heading, 'The inputs are right, and the printed result is a slip.'),
    worst: {
      reading: 'The printed result is right, and rests on something that the row does not show.',
      edit: 'Correct the power, gain or distance, or add what is missing, such as the number of chains.',
    },
  }),
} as const;
