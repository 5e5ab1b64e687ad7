/** The statement for the user manual. Only a product that passes or is exempt gets one. */
import type { Content } from 'pdfmake';
import type { BodyPart } from '../../rules/transmitter.ts';
import { complies, type Regime } from '../../rules/verdict.ts';
import { figure, roundWhole } from '../../evaluation/figures.ts';
import type { AssessedRow, ProductOutcome } from '../../evaluation/outcomes.ts';
import { aside, facts, paragraph } from './blocks.ts';

type Bilingual = readonly [english: string, french: string];

const REGULATORS: Record<Regime, Bilingual> = { fcc: ['FCC', 'de la FCC'], ised: ['ISED', 'd’ISDE'] };

/** A statement names only the regimes that the verdict is for. */
const regulatorsOf = ({ regimes }: ProductOutcome): Bilingual => [
  regimes.map((regime) => REGULATORS[regime][0]).join(' and '),
  regimes.map((regime) => REGULATORS[regime][1]).join(' et '),
];

function mobileStatement([under, selon]: Bilingual, separationCm: number, occupational: boolean): Bilingual {
  const [english, french] = occupational
    ? [
        'a controlled environment, and is for occupational use only, by people who know of their exposure and can control it',
        'un environnement contrôlé. Il est réservé à un usage professionnel, par des personnes informées de leur exposition et en mesure de la maîtriser',
      ]
    : ['an uncontrolled environment', 'un environnement non contrôlé'];
  return [
    `This equipment complies with the ${under} limits on radio-frequency exposure for ${english}. Install and operate it with at least ${separationCm} cm between its antennas and any person.`,
    `Cet appareil respecte les limites d’exposition aux radiofréquences ${selon} pour ${french}. Installez-le et utilisez-le en laissant au moins ${separationCm} cm entre ses antennes et toute personne.`,
  ];
}

const forThePublic = (separationCm: number): Bilingual => [
  ` Keep members of the public at least ${separationCm} cm away.`,
  ` Tenez le public à au moins ${separationCm} cm.`,
];

/** From 20 cm out, only the FCC's 1 mW rule exempts, and no limit was evaluated. */
const anyDistanceStatement = ([under, selon]: Bilingual): Bilingual => [
  `At any distance, this equipment is exempt from routine evaluation of radio-frequency exposure under ${under} rules.`,
  `À toute distance, cet appareil est exempté de l’évaluation courante de l’exposition aux radiofréquences selon les règles ${selon}.`,
];

/** Where the exemption holds. A limb's says nothing of the head or trunk, for which v06 has a lower threshold. */
const USES: Record<BodyPart, (millimetres: number) => Bilingual> = {
  body: (millimetres) =>
    millimetres === 0
      ? ['Used on the body', 'Utilisé au contact du corps']
      : [`Used at ${millimetres} mm or more from the body`, `Utilisé à ${millimetres} mm ou plus du corps`],
  extremity: (millimetres) => {
    const [english, french] =
      millimetres === 0 ? ['on', 'au contact'] : [`at ${millimetres} mm or more from`, `à ${millimetres} mm ou plus`];
    return [
      `Used ${english} the hands, wrists, feet or ankles, and away from the head and trunk`,
      `Utilisé ${french} des mains, des poignets, des pieds ou des chevilles, et à l’écart de la tête et du tronc`,
    ];
  },
  implant: () => ['Used as a medical implant', 'Utilisé comme implant médical'],
};

/** The greatest of the declared distances: it is the only one at which every portable row was found exempt. */
function portableStatement([under, selon]: Bilingual, bodyPart: BodyPart, rows: readonly AssessedRow[]): Bilingual {
  const distanceCm = rows.reduce((most, { row }) => Math.max(most, row.transmitter.distanceCm), 0);
  const [english, french] = USES[bodyPart](roundWhole(10 * distanceCm, 'up'));
  return [
    `${english}, this equipment is exempt from routine evaluation of radio-frequency exposure under ${under} rules.`,
    `${french}, cet appareil est exempté de l’évaluation courante de l’exposition aux radiofréquences selon les règles ${selon}.`,
  ];
}

const bothLanguages = ([english, french]: Bilingual): Content => ({
  unbreakable: true,
  stack: [
    facts([
      ['English', english],
      ['Français', french],
    ]),
  ],
});

function portableParts(product: ProductOutcome, rows: readonly AssessedRow[]): Content[] {
  const [bodyPart, ...others] = new Set(rows.map(({ row }) => row.transmitter.bodyPart));
  if (bodyPart === undefined || others.length > 0) {
    return [
      paragraph(
        'No single statement applies: the transmitters were assessed for different parts of the body. The manual should say where, and at what distance, each may be used.',
      ),
    ];
  }
  const cautions = [
    product.notes.includes('assumed-portable') &&
      'The sheet has no distance column, so this distance was assumed. Confirm it before you use this statement.',
    product.regimes.includes('ised') &&
      product.notes.includes('unverified-table') &&
      'Confirm the ISED thresholds marked as unconfirmed before you use this statement.',
  ].filter((caution) => caution !== false);
  return [
    bothLanguages(portableStatement(regulatorsOf(product), bodyPart, rows)),
    ...cautions.map((caution) => aside(caution)),
  ];
}

export function manualStatement(product: ProductOutcome, rows: readonly AssessedRow[]): Content[] {
  if (!complies(product.verdict)) {
    return [
      paragraph('No statement is given, because this assessment does not show that the product meets the rules.'),
    ];
  }
  if (product.verdict === 'exempt' && !product.portable)
    return [bothLanguages(anyDistanceStatement(regulatorsOf(product)))];
  if (product.separationCm !== undefined) {
    const { separationCm, publicSeparationCm, notes } = product;
    const [english, french] = mobileStatement(
      regulatorsOf(product),
      separationCm,
      notes.includes('occupational-claim'),
    );
    const [inEnglish, inFrench] = publicSeparationCm === undefined ? ['', ''] : forThePublic(publicSeparationCm);
    return [bothLanguages([english + inEnglish, french + inFrench])];
  }
  if (rows.every(({ assessment }) => assessment.portable)) return portableParts(product, rows);

  const nearestCm = rows.reduce((least, { row }) => Math.min(least, row.transmitter.distanceCm), Infinity);
  return [
    paragraph(
      `No single separation applies: some transmitters were assessed as portable, from ${figure(nearestCm, 'up')} cm, and others farther away. The manual should give each antenna's distance from the tables above.`,
    ),
  ];
}
