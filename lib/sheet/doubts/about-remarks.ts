/** Questions about a title, a note, a label, or a column that is not read. */
import { fromDb } from '../../rules/physics.ts';
import { dropped, quoted } from './answers.ts';
import type { Doubt } from './doubt.ts';
import { UNSTATED } from './unstated.ts';

const AMPLIFIED_W = Number((fromDb(UNSTATED.amplifiedDbm) / 1000).toPrecision(3));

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
    yes: `Yes. The outcome here takes ${UNSTATED.amplifierDb} dB more, and at least ${AMPLIFIED_W} W.`,
    edit: "Put the amplifier's highest output in the power column, and remove that text.",
  },
  'power-may-be-higher': {
    question: (subject) => `Does ${subject} mean that the product can transmit more than the power that is given?`,
    no: 'No, that is its highest power.',
    yes: `Yes. The outcome here takes ${UNSTATED.fullPowerDb} dB more.`,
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
    edit: 'Correct the power, gain or distance, or add what is missing, such as the radios that transmit together, or a SAR in a column named measured_sar_w_kg.',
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
