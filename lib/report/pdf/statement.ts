/** The statement for the user manual. Only a product that passes or is exempt gets one. */
import type { Content } from 'pdfmake';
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

/** The greatest of the declared distances: it is the only one at which every portable row was found exempt. */
function portableStatement([under, selon]: Bilingual, rows: readonly AssessedRow[]): Bilingual {
  const distanceCm = rows.reduce((most, { row }) => Math.max(most, row.transmitter.distanceCm), 0);
  const millimetres = roundWhole(10 * distanceCm, 'up');
  const [english, french] =
    millimetres === 0
      ? ['on the body', 'au contact du corps']
      : [`at ${millimetres} mm or more from the body`, `à ${millimetres} mm ou plus du corps`];
  return [
    `Used ${english}, this equipment is exempt from routine evaluation of radio-frequency exposure under ${under} rules.`,
    `Utilisé ${french}, cet appareil est exempté de l’évaluation courante de l’exposition aux radiofréquences selon les règles ${selon}.`,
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

export function manualStatement(product: ProductOutcome, rows: readonly AssessedRow[]): Content[] {
  if (!complies(product.verdict)) {
    return [
      paragraph('No statement is given, because this assessment does not show that the product meets the rules.'),
    ];
  }
  if (product.separationCm !== undefined) {
    const occupational = rows.some(({ row }) => row.transmitter.population === 'occupational');
    return [bothLanguages(mobileStatement(regulatorsOf(product), product.separationCm, occupational))];
  }
  if (rows.every(({ assessment }) => assessment.portable)) {
    const unconfirmed = product.regimes.includes('ised') && product.notes.includes('unverified-table');
    return [
      bothLanguages(portableStatement(regulatorsOf(product), rows)),
      ...(unconfirmed
        ? [aside('Confirm the ISED thresholds marked as unconfirmed before you use this statement.')]
        : []),
    ];
  }
  const nearestCm = rows.reduce((least, { row }) => Math.min(least, row.transmitter.distanceCm), Infinity);
  return [
    paragraph(
      `No single separation applies: some transmitters were assessed as portable, from ${figure(nearestCm, 'up')} cm, and others farther away. The manual should give each antenna's distance from the tables above.`,
    ),
  ];
}
