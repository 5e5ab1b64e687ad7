/** All that a title, a note or a cell outside the inputs can be taken to mean. */
import * as z from 'zod';

const meaning = <Name extends string, Shape extends z.ZodRawShape>(name: Name, says: string, shape: Shape) =>
  z.object({ is: z.literal(name), ...shape }).describe(says);

const RangesSchema = z.array(z.object({ lowMhz: z.number(), highMhz: z.number() })).readonly();
const KindsSchema = z.array(z.string()).readonly();

/** Strongest first: it is worn or held; a word such as SAR; it is a watch or the like; it speaks of one. */
export const NEARNESS = ['stated', 'mentioned', 'named', 'hinted'] as const;
export type Nearness = (typeof NEARNESS)[number];

export const MeaningSchema = z.discriminatedUnion('is', [
  meaning('power', 'A level that may be conducted or radiated.', {
    dbm: z.number(),
    radiated: z.boolean().optional().describe('It is plainly an EIRP.'),
    mayBeMains: z.boolean().optional().describe('It is in watts, with no word of RF.'),
    nearOwn: z.boolean().optional().describe("It has no unit, and is a level only if it is near the row's own."),
    gainDbi: z.number().optional().describe('A gain that the same text gives.'),
    ranges: RangesSchema.optional().describe('The frequencies that the same text gives.'),
  }),
  meaning('gain', "An antenna's gain.", {
    dbi: z.number(),
    kinds: KindsSchema.optional().describe('It is only for these kinds of radio.'),
    ranges: RangesSchema.optional().describe('It is only for these frequencies.'),
  }),
  meaning('frequency', 'A frequency in use.', { ranges: RangesSchema }),
  meaning('further-frequency', 'The product transmits here as well.', { ranges: RangesSchema }),
  meaning('tolerance', 'A tolerance that is not said to be included.', {
    db: z.number().optional(),
    excluded: z.boolean().optional().describe('It is said not to be in the powers, whatever their heading.'),
  }),
  meaning('amount', 'Any other amount in decibels that is not known to lower the exposure.', { db: z.number() }),
  meaning('directional-antenna', 'A kind of antenna that has much gain.', { likelyDbi: z.number() }),
  meaning('gain-not-peak', 'The gain is an average, or only a stand-in.', {}),
  meaning('over-dipole', 'Gains and radiated powers are relative to a dipole.', {}),
  meaning('in-watts', 'Powers are in watts.', {}),
  meaning('power-reduced', 'The power has been turned down.', {}),
  meaning('amplified', 'An amplifier follows the point at which the power is given.', {}),
  meaning('radiated', 'The powers are radiated.', { as: z.enum(['eirp', 'erp']) }),

  meaning('separation', 'The distance from people.', { cm: z.number() }),
  meaning('length', 'A length that may be the distance from people.', { cm: z.number() }),
  meaning('measured-at', 'Where a field strength was measured.', { cm: z.number() }),
  meaning('near-body', 'The product is used near the body.', {
    how: z.enum(NEARNESS),
    byFigure: z.boolean().optional().describe('It goes by a length, as in "within 20 cm", and not by words alone.'),
  }),
  meaning('implant', 'The product is implanted.', {}),
  meaning('for-the-public', 'The product is for consumers.', {}),
  meaning('reflection', 'Reflection must be allowed for.', { kind: z.enum(['ground', 'full']) }),

  meaning('duty-in-doubt', 'The duty cycle is only typical, or is in the powers already.', {}),
  meaning('duty', 'The duty cycle that its time slots come to, or that of a test.', { percent: z.number() }),
  meaning('loss-in-doubt', 'The cable may be left out.', {}),
  meaning('scaling', "A factor by which a lab's value, or else the power, may still have to be raised.", {
    factor: z.number(),
  }),
  meaning('fails', "The sheet's own conclusion is that it fails.", {}),

  meaning('chains', 'A count of chains, antennas or radios.', {
    count: z.number(),
    eachHasPower: z.boolean().optional().describe('The powers are for each, or the count is of whole radios.'),
  }),
  meaning('chain-name', 'The row is for one chain, such as Ant 1.', { name: z.string() }),
  meaning('together', 'Radios transmit together.', {
    bySets: z.boolean().optional().describe('The text only explains the simultaneous column.'),
  }),
  meaning('within-family', 'One kind of radio may be on two frequencies at once.', {}),
  meaning('apart', 'Radios never transmit together.', { kinds: KindsSchema.describe('Empty: none does.') }),
  meaning('access-point', 'The product is a Wi-Fi access point, which is on in all its bands at once.', {}),
  meaning('has-radios', 'The product has radios of these kinds.', { kinds: KindsSchema }),
  meaning('one-product', 'The file is about one product.', {}),

  meaning('value', 'The part of an input cell that is its figure.', { text: z.string() }),
  meaning('harmless', 'It has no bearing on the exposure.', { as: z.string() }),
]);

export type Meaning = z.infer<typeof MeaningSchema>;
export type MeaningOf<Name extends Meaning['is']> = Extract<Meaning, { is: Name }>;

export const bears = (meaning: Meaning): boolean => meaning.is !== 'harmless' && meaning.is !== 'value';

/** The text names a thing that is worn, and does not say that this product is. */
export const isPassingWord = (meaning: Meaning): boolean =>
  meaning.is === 'near-body' && (meaning.how === 'named' || meaning.how === 'hinted');
