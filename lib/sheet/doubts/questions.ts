/** Every question that a sheet can be asked, with both of its answers, in a product manager's words. */
import { clip } from '../text.ts';
import type { Answer, Doubt } from './doubt.ts';

const quoted = (text: string): string => `"${clip(text, 120)}"`;

const renamed = (heading: string, name: string, reading: string): Answer => ({
  reading,
  edit: `Rename the column ${quoted(heading)} to ${name}.`,
});

/** `mapped` takes its unit from the heading. `name` is for the sheet, where the unit must be in the name. */
const mapped = (heading: string, reading: string, name: string, mapping = name): Answer => ({
  ...renamed(heading, name, reading),
  settings: { map: { [heading]: mapping } },
});

const dropped = (heading: string, reading: string): Answer => ({
  reading,
  edit: `Remove the column ${quoted(heading)}.`,
  settings: { map: { [heading]: 'ignore' } },
});

const POWER = 'power_dbm (or power_mw, power_w)';
const EIRP = 'eirp_dbm (or eirp_mw, eirp_w)';
const DISTANCE = 'distance_cm (or distance_mm, distance_m)';

/** Doubts about a column that is read, but perhaps wrongly. Each takes the column's heading. */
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
    worst: { reading: 'No. The outcome here takes 6 dB more.', edit: 'Add a column with the highest power.' },
  }),
  averageGain: (heading: string): Doubt => ({
    code: 'gain-may-be-higher',
    subject: heading,
    question: `Is ${quoted(heading)} the gain in the antenna's strongest direction?`,
    plain: mapped(heading, 'Yes, it is the peak gain.', 'gain_dbi', 'gain'),
    worst: { reading: 'No. The outcome here takes 6 dB more.', edit: 'Add a column with the peak gain.' },
  }),
  antennaGain: (heading: string): Doubt => ({
    code: 'gain-above-directional',
    subject: heading,
    question: `${quoted(heading)} is higher than the directional gain beside it. Which is right?`,
    plain: dropped(heading, 'The directional gain is right.'),
    worst: { reading: 'The higher one is right.', edit: 'Correct the directional gain.' },
  }),
  loss: (heading: string): Doubt => ({
    code: 'loss-may-not-apply',
    subject: heading,
    question: `Is ${quoted(heading)} lost between the point where the power is given and the antenna?`,
    plain: mapped(heading, 'Yes, it is the loss of the cable to the antenna.', 'cable_loss_db'),
    worst: dropped(heading, 'No, it is some other loss, or the power already allows for it.'),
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

interface RemarkWording {
  /** Takes the quoted heading or text. */
  readonly question: (subject: string) => string;
  readonly no: string;
  readonly yes: string;
  /** What to do in the sheet if the answer is yes, and what the column would be mapped to. */
  readonly edit: string;
  readonly mapping?: string;
}

const REMARK_WORDINGS = {
  'another-power': {
    question: (subject) => `Does ${subject} give a power at which the product can transmit?`,
    no: 'No, it is something else, such as the power supply or a legal limit.',
    yes: 'Yes, the product can transmit at that power.',
    edit: 'Put the highest power in the power column. If it is another radio, give that a row of its own.',
    mapping: 'power',
  },
  'another-gain': {
    question: (subject) => `Does ${subject} give the gain of an antenna that the product can have?`,
    no: 'No, the gain column has the highest.',
    yes: 'Yes, the product can have that antenna.',
    edit: 'Put the highest gain in the gain column.',
    mapping: 'gain',
  },
  'may-be-amplified': {
    question: (subject) => `Does ${subject} mean that an amplifier comes after the point where the power is given?`,
    no: 'No, the power is what goes to the antenna.',
    yes: 'Yes. The outcome here takes 10 dB more, and at least 1 W.',
    edit: "Put the amplifier's highest output in the power column, and remove that text.",
  },
  'power-may-be-higher': {
    question: (subject) => `Does ${subject} mean that the product can transmit more than the power that is given?`,
    no: 'No, that is its highest power.',
    yes: 'Yes. The outcome here takes 6 dB more.',
    edit: 'Put the highest power in the power column, and remove that text.',
  },
  'gain-may-be-higher': {
    question: (subject) => `Does ${subject} mean that the antenna's peak gain is higher than the figures allow for?`,
    no: 'No, the figures have the peak gain of the strongest antenna, in dBi.',
    yes: 'Yes. The outcome here takes a gain that is usual for such a case.',
    edit: 'Put the peak gain of the strongest antenna in a column named gain_dbi, and remove that text.',
  },
  'radio-not-listed': {
    question: (subject) => `Does ${subject} mean that the product has a radio that the sheet has no row for?`,
    no: 'No, every radio that it has is listed.',
    yes: 'Yes. The outcome here adds a usual radio of that kind.',
    edit: 'Give that radio a row of its own, with its kind in the technology column.',
  },
  'may-not-be-occupational': {
    question: (subject) => `Does ${subject} mean that the public may come near the product?`,
    no: 'No, only workers who know of their exposure do.',
    yes: 'Yes, so the limits for the general population apply.',
    edit: 'Write general as its population.',
  },
  'amount-to-add': {
    question: (subject) => `Does ${subject} give an amount that comes on top of the power and gain?`,
    no: 'No, it is included already, or is something else.',
    yes: 'Yes, it must be added.',
    edit: 'Put it in a column named extra_db, and take it out of where it is.',
    mapping: 'extra_db',
  },
  'another-frequency': {
    question: (subject) => `Does ${subject} give a frequency on which the radio transmits?`,
    no: 'No, it is something else.',
    yes: 'Yes, the radio transmits there too.',
    edit: 'Add it to the frequency column, or give it a row of its own.',
  },
  'may-be-closer': {
    question: (subject) => `Does ${subject} mean that people come closer to the antenna than the figures assume?`,
    no: 'No, it is not about the distance from people.',
    yes: 'Yes, people come that close.',
    edit: 'Give the least distance from people in a column named distance_cm, and 0 if the product is worn.',
    mapping: 'distance',
  },
  'may-be-implant': {
    question: (subject) => `Does ${subject} mean that the product is implanted in the body?`,
    no: 'No, it is used outside the body.',
    yes: 'Yes, so only the 1 mW exemption applies.',
    edit: 'Add a column named body_part, with implant in it.',
  },
  'power-may-be-radiated': {
    question: (subject) => `Does ${subject} mean that the table's powers are radiated (EIRP or ERP)?`,
    no: 'No, the headings say what the powers are.',
    yes: 'Yes, they are what the antenna radiates.',
    edit: 'Rename the power column to eirp_dbm or erp_dbm.',
  },
  'duty-may-not-apply': {
    question: (subject) => `Does ${subject} mean that the duty cycle is only typical, or is in the powers already?`,
    no: 'No, it is a limit built into the radio, and the powers are those while it transmits.',
    yes: 'Yes, so the duty cycle must not be applied.',
    edit: 'Remove the duty cycle column.',
  },
  'loss-may-not-apply': {
    question: (subject) => `Does ${subject} mean that the antenna can be used without the cable?`,
    no: 'No, the cable is always there.',
    yes: 'Yes, so its loss must not be counted.',
    edit: 'Remove the loss column.',
  },
  'printed-failure': {
    question: (subject) => `By ${subject}, the product does not meet the rules, though its figures do. Is that right?`,
    no: 'No, it is out of date, or is about some other test.',
    yes: 'Yes, it rests on something that the figures do not show. The outcome here is the least that it would mean.',
    edit: 'Correct the power, gain or distance, or add what is missing, such as the radios that transmit together.',
  },
  'may-be-reflected': {
    question: (subject) => `Does ${subject} mean that reflection must be allowed for?`,
    no: 'No, the antenna is in free space.',
    yes: 'Yes, reflection adds to the exposure.',
    edit: 'Add a column named reflection, with ground or full in it.',
  },
  'may-be-chains': {
    question: (subject) =>
      `Does ${subject} mean that several antennas or radios transmit at once, beyond what the row's power and gain allow for?`,
    no: 'No, one transmits at a time, or the power and gain are for all of them together.',
    yes: 'Yes, their powers and gains add.',
    edit: 'Add a column named chains with their number, and name the power power_per_chain_dbm if it is for each.',
    mapping: 'chains',
  },
} as const satisfies Record<string, RemarkWording>;

export type RemarkDoubt = keyof typeof REMARK_WORDINGS;

/** A long text is known by its beginning. */
const KNOWN_BY = 120;

/** A title, note or label; or a column that is not read. */
export type RemarkSubject = { readonly text: string } | { readonly heading: string; readonly mappable: boolean };

export function remarkDoubt(code: RemarkDoubt, about: RemarkSubject): Doubt {
  const { question, no, yes, edit, mapping }: RemarkWording = REMARK_WORDINGS[code];
  if ('text' in about) {
    const subject = about.text.slice(0, KNOWN_BY);
    return {
      code,
      subject,
      question: question(quoted(about.text)),
      plain: { reading: no, edit: 'Remove or reword that text.', settings: { ignore: [subject] } },
      worst: { reading: yes, edit },
    };
  }
  const { heading, mappable } = about;
  return {
    code,
    subject: heading,
    question: question(`the column ${quoted(heading)}`),
    plain: dropped(heading, no),
    worst: { reading: yes, edit, settings: mapping && mappable ? { map: { [heading]: mapping } } : undefined },
  };
}

const grouping = (code: string, question: string, apart: [string, string], together: [string, string]): Doubt => ({
  code,
  subject: '',
  question,
  plain: { reading: apart[0], edit: apart[1], settings: { transmitTogether: false } },
  worst: { reading: together[0], edit: together[1], settings: { transmitTogether: true } },
});

/** Doubts about which of a product's rows transmit together. */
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
} as const;
