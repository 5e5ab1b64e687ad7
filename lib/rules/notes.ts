/** Every note, with its meaning: why, and what to do next. The codes are stable; the sentences are not. */
import { DEFINITIONS, REGIMES, type Regime } from './regimes.ts';

/** The three ways in which a row does not comply. Each regime has its own codes for them. */
export interface VerdictNotes {
  readonly overLimit: `over-${Regime}-limit`;
  readonly outsideTable: `outside-${Regime}-table`;
  readonly notExempt: `${Regime}-not-exempt`;
}

export const verdictNotesOf = (regime: Regime): VerdictNotes => ({
  overLimit: `over-${regime}-limit`,
  outsideTable: `outside-${regime}-table`,
  notExempt: `${regime}-not-exempt`,
});

function forEachRegime<Kind extends keyof VerdictNotes>(
  kind: Kind,
  meaningFor: (regime: { name: string; span: string }) => string,
): Record<VerdictNotes[Kind], string> {
  const entries = REGIMES.map((regime) => [verdictNotesOf(regime)[kind], meaningFor(DEFINITIONS[regime])]);
  return Object.fromEntries(entries) as Record<VerdictNotes[Kind], string>;
}

type OwnNote = { [Id in Regime]: keyof (typeof DEFINITIONS)[Id]['notes'] }[Regime];

const OWN_NOTES = Object.fromEntries(
  REGIMES.flatMap((regime) => Object.entries<string>(DEFINITIONS[regime].notes)),
) as Record<OwnNote, string>;

/** A product's notes are in this order, so the home regimes' own keep their places here. */
export const NOTES = {
  // Why a row has its verdict.
  ...forEachRegime(
    'overLimit',
    ({ name }) =>
      `The exposure is over the ${name} limit. Lower the power or gain to the maximum given, or keep people at the minimum distance.`,
  ),
  ...forEachRegime(
    'outsideTable',
    ({ name, span }) =>
      `The frequency is outside the ${name} table (${span}). Check its unit; if it is right, ask a lab how to evaluate it.`,
  ),
  'near-field':
    'Closer than λ/2π, the far-field formula gives no pass up to 10 MHz, nor below 30 MHz with over 1 W of EIRP. Check that the frequency is not GHz typed as MHz; if it is right, have the E and H fields measured.',
  'close-to-antenna':
    'The distance is under λ/2π, where the far-field formula can miss local peaks. Consider a field measurement.',
  'field-limits':
    'ISED has no density limit below 10 MHz. The ratio is the largest squared E or H ratio of a plane wave, with no duty cycle for the instantaneous limit.',
  'unconfirmed-levels':
    "The levels used below 10 MHz are Issue 5's, and one source says that Issue 6 lowered them. Check them against the standard.",
  'exempt-at-any-distance':
    "The far-field formula cannot settle this row, but at 1 mW or less the FCC's exemption holds at any distance.",
  'general-limits-apply':
    "The FCC holds U-NII and unlicensed PCS devices, such as 5 and 6 GHz Wi-Fi and DECT, to the general population's limits, whoever uses them (47 CFR 2.1091(d)(1)).",
  'occupational-claim':
    'The occupational limits were used, as the sheet claims. They hold only for workers who know of their exposure and can control it; the public must be kept farther away.',
  'over-limit-at-20cm':
    'The power is under an exemption threshold, but with its gain the row is over the limit even at 20 cm. An exemption never waives the limit, so it was not granted.',
  'portable-exempt':
    'Used within 20 cm and exempt from routine evaluation. Keep this calculation on file; the limits themselves still apply.',
  ...forEachRegime(
    'notExempt',
    ({ name }) =>
      `Used within 20 cm and no ${name} exemption holds. Lower the power to the maximum given, if there is one, or have SAR (above 6 GHz, power density) evaluated.`,
  ),
  ...OWN_NOTES,
  measured:
    "The verdict rests on a lab's reported value, as the sheet declares it, against the general population's limit. It holds only for this antenna and housing, at this distance or more. Keep the lab's report with this one.",
  'measured-scaled':
    'The power is above that of the measurement, so the measured value was scaled up with it. Have a large rise measured again.',
  'measured-over-limit':
    'The measured value is over the limit. If it was scaled up, lower the power to the maximum given. Otherwise the product must be changed and measured again.',
  'measured-not-used':
    'A measured value does not settle this row in every market, so the calculation was used there. SAR settles use within 20 cm from 10 MHz to 6 GHz, and a density use from 20 cm or above 6 GHz (in the EU, both 10 GHz). In the head and trunk, the FCC and ISED need it over 1 g.',
  'conducted-power-unknown':
    'Exemptions that need the conducted power were not granted. Give the conducted power or the antenna gain.',
  'nerve-stimulation':
    "Up to 10 MHz, ISED's nerve-stimulation limits apply whatever the power, so no ISED exemption is granted. Have the fields evaluated.",
  'computed-at-5mm': "The FCC's SAR-based formula stops at 5 mm. The threshold was computed there, as labs do.",
  'unverified-table':
    'The ISED threshold rests on a cell of the SAR exemption table that has not been checked against the published standard. Check it before you rely on the result.',
  'sar-row-held':
    "ISED's SAR table ends at 5800 MHz and that row was held up to 6000 MHz, which may be slightly generous. Leave some margin.",
  implant: 'At any distance, a medical implant has only the 1 mW exemptions of the FCC and ISED.',
  'unconfirmed-implant-limit':
    "ISED's 1 mW threshold for an implant has not been checked against the published standard. Check it before you rely on the result.",
  'v06-would-exclude':
    'The older method of KDB 447498 D01 v06, which the FCC still accepts, would exclude this row from SAR testing. To use it, set fccMethod to v06; a filing follows one method throughout.',
  'gain-unknown':
    'The sheet gives no antenna gain, so only what needs none was decided. Add a gain_dbi column; the maximum gain, where one is given, is the most that would comply.',
  'gain-assumed-low':
    'The sheet gives no antenna gain, and the exemption needs none. It holds only while the antenna keeps the row within the limit at 20 cm, which the maximum gain gives.',
  'other-market':
    'The rules of a country where the product is not sold would not be met, or not shown to be. That does not count in the verdict.',
  'market-not-assessed':
    'A market is named whose rules this tool does not have, so the verdict says nothing of it. In case the name is a slip, the US and Canada count too.',
  'duty-cycle-applied':
    'The power was averaged over a duty cycle. That holds only if it is source-based: built into the radio, and not a guess at how often it is used. It must hold in every 6 minutes (less above 10 GHz in the EU and 15 GHz in Canada; 30 for the FCC’s general limits).',
  'open-question':
    'The sheet can be read in a way that would not comply, so there is no pass until the question about it is answered.',
  'doubt-immaterial': 'Something in the sheet could be read in a worse way, and the verdict holds even then.',
  'printed-result-differs':
    'A result that the sheet prints does not follow from its own inputs. Check which is out of date before it is filed.',
  'invalid-row': 'A row could not be read, so it was not assessed. problems.csv says how to mend it.',

  // How a row was read.
  'assumed-distance':
    'The sheet gives no distance, so 20 cm was assumed. If people come closer, add a distance column.',
  'assumed-portable':
    'The sheet speaks of use near the body and has no distance column, so the shortest distance that it states was used, or else 5 mm. If that is wrong, add a distance column.',
  'input-from-text':
    'A gain, frequency, distance or tolerance was taken from a title, heading or note. Check it in the results.',
  'what-if':
    "A figure of this row is not the sheet's own: it was tried in the workbench. Put it in the sheet before you rely on the result.",
  'given-in-settings': 'A value of this row is not in its table. It was given under "corrections" in the settings.',
  'unconfirmed-reading':
    'It would comply, but the sheet was read by guesses, and strict is set. Check them with rf-exposure read, then run rf-exposure confirm.',
  'continued-from-above': 'The band or frequency is blank, and was taken from the row above, as for a merged cell.',
  'hidden-row':
    'The row is hidden in the workbook, and was assessed like any other. Delete it if it no longer applies.',
  'struck-out-row':
    'The row is struck out in the workbook, and was assessed like any other. Delete it if it no longer applies.',
  'default-distance': 'The row gives no distance, so the default that was set for this run was used.',
  'assumed-mhz': 'The frequency has no unit and was read as MHz. Put the unit in the heading.',
  'frequency-from-band':
    "The frequency was taken from the band's name, as the range on which a device transmits. For a base station, give the frequency.",
  'band-mismatch': 'The frequency is outside the band that the row names. The frequency was used; check both.',
  'inconsistent-inputs':
    'A quantity is given twice and the values disagree. The one with more exposure was used; correct the other.',
  'sign-ignored':
    'A loss or tolerance has a minus sign, and was taken to raise the exposure. Write it without the sign.',
  'tolerance-or-level':
    'A tolerance in dBm could be an amount to add or the level itself. The higher reading was used; give a tolerance in dB.',
  'duty-from-on-time':
    'The duty cycle is the share of the worst six minutes, or of a shorter averaging time that applies. It can be higher than on-time over period.',
  'duty-as-fraction': 'A duty cycle of up to 1 with no unit was read as a fraction (0.5 is 50%). Add % if it is not.',
  'low-duty-cycle':
    'The duty cycle is 1% or less, because the heading says percent. If a fraction was meant (0.5 for 50%), correct it.',
  'number-convention':
    "A number such as 2,412 or 2.412 was read by the sheet's own way of writing decimals. Check the value in the results.",
  'product-from-file': 'The row has no product, and none stands above it, so it was named after the file.',
  'unused-column':
    'A column that may raise the exposure (an antenna count, an amount in dB) is not in the figures. The verdict allows for it.',

  // Why a product has its verdict.
  'sum-over-limit':
    'Radios that transmit together are over the limit in sum. Lower their power, keep people at the separation given, or name the sets that can be on together.',
  'sum-not-exempt':
    'With its portable radios, the sum is over 1, so their exemptions or measurements do not settle it. Lower their power or have simultaneous SAR evaluated.',
  'sum-incomplete':
    'A radio that transmits with others has no limit or threshold to add to the sum. Have simultaneous transmission evaluated.',
  'sum-under-1mw': 'Radios that transmit together total under 1 mW, which exempts them under the FCC rules.',
  'sum-of-estimates':
    'Under KDB 447498 D01 v06, each excluded radio adds an estimate of its SAR to the sum. That estimate is unconfirmed: it was checked against one filing only.',
  'summed-in-turns':
    'Radios that are never on together were summed as if they took turns within one averaging period, each for at most its duty cycle (47 CFR 1.1307(b)(3)(ii)(B)).',
  'not-summed':
    'The rows name no radio, so each was assessed alone and nothing was summed. If any transmit together, fill in the radio column.',
  'summed-by-family':
    'The sheet says that radios transmit together but does not name them, so the worst row of each kind (cellular, Wi-Fi, Bluetooth) was summed. To choose, fill in the radio column.',
  'never-together':
    'No set holds two of the radios, so nothing was summed. If any transmit together, give them the same set name; separate several names with a semicolon.',
  'sets-name-radios':
    'The simultaneous column seems to name other radios, not sets, so all radios were summed. Give rows that transmit together one set name, such as A.',
  'name-spelt-two-ways':
    'Names that differ only in case or spacing were taken as one product. If they are two, name them apart.',
  'in-several-sheets':
    'The product is named in more than one sheet, and its radios are not summed across them. Put its rows in one sheet.',
} as const;

export type NoteCode = keyof typeof NOTES;

export const NOTE_CODES = Object.keys(NOTES) as NoteCode[];

export const ownNotesOf = (regime: Regime): NoteCode[] => Object.keys(DEFINITIONS[regime].notes) as NoteCode[];

const OF_HOME_REGIMES: Partial<Record<Regime, readonly NoteCode[]>> = {
  fcc: [
    'exempt-at-any-distance',
    'general-limits-apply',
    'computed-at-5mm',
    'v06-would-exclude',
    'sum-under-1mw',
    'sum-of-estimates',
  ],
  ised: [
    'field-limits',
    'unconfirmed-levels',
    'nerve-stimulation',
    'unverified-table',
    'sar-row-held',
    'unconfirmed-implant-limit',
  ],
};

const REGIME_OF_NOTE = new Map<string, Regime>(
  REGIMES.flatMap((regime) =>
    [...Object.values({ ...verdictNotesOf(regime) }), ...ownNotesOf(regime), ...(OF_HOME_REGIMES[regime] ?? [])].map(
      (code) => [code, regime] as const,
    ),
  ),
);

/** Leaves out the notes that are about other regimes than these. */
export const notesUnder = (regimes: readonly Regime[], notes: readonly NoteCode[]): NoteCode[] =>
  notes.filter((note) => {
    const regime = REGIME_OF_NOTE.get(note);
    return regime === undefined ? note !== 'other-market' : regimes.includes(regime);
  });

/** What a verdict takes on trust. These are shown beside it, wherever it is. */
export const ASSUMPTIONS: readonly NoteCode[] = [
  'what-if',
  'measured',
  'measured-scaled',
  'measured-not-used',
  'assumed-distance',
  'assumed-portable',
  'default-distance',
  'input-from-text',
  'given-in-settings',
  'not-summed',
  'never-together',
  'summed-by-family',
  'sum-of-estimates',
  'occupational-claim',
  'general-limits-apply',
  'close-to-antenna',
  'gain-assumed-low',
  'duty-cycle-applied',
  'duty-from-on-time',
  'duty-as-fraction',
  'low-duty-cycle',
  'inconsistent-inputs',
  'band-mismatch',
  'hidden-row',
  'struck-out-row',
  'other-market',
];
