/** What a manual says of one use of a product: in English and French for the regimes that state it jointly, and for each other its own sentence. */
import type { Bilingual, OwnStatement } from '../../rules/regime.ts';
import type { BodyPart, Population } from '../../rules/transmitter.ts';

export interface Wording {
  /** Takes the regulators' names. */
  joint(regulators: Bilingual): Bilingual;
  /** Undefined where the regime has no words for this use. */
  own(statement: OwnStatement): string | undefined;
}

const ENVIRONMENTS: Record<Population, Bilingual> = {
  general: ['an uncontrolled environment', 'un environnement non contrôlé'],
  occupational: [
    'a controlled environment, and is for occupational use only, by people who know of their exposure and can control it',
    'un environnement contrôlé. Il est réservé à un usage professionnel, par des personnes informées de leur exposition et en mesure de la maîtriser',
  ],
};

export function mobileWording(population: Population, separationCm: number, publicCm: number | undefined): Wording {
  const [english, french] = ENVIRONMENTS[population];
  const [forPublic, pourPublic] =
    publicCm === undefined
      ? ['', '']
      : [` Keep members of the public at least ${publicCm} cm away.`, ` Tenez le public à au moins ${publicCm} cm.`];
  const install = `Install and operate it with at least ${separationCm} cm between its antennas and any person.${forPublic}`;
  return {
    joint: ([under, selon]) => [
      `This equipment complies with the ${under} limits on radio-frequency exposure for ${english}. ${install}`,
      `Cet appareil respecte les limites d’exposition aux radiofréquences ${selon} pour ${french}. Installez-le et utilisez-le en laissant au moins ${separationCm} cm entre ses antennes et toute personne.${pourPublic}`,
    ],
    own: (statement) => `This equipment ${statement.meetsLevels(population)}. ${install}`,
  };
}

export const AT_ANY_DISTANCE: Bilingual = ['At any distance', 'À toute distance'];

/** Where a portable complies. A limb's result says nothing of the head or trunk, which have lower limits. */
export const USES: Record<BodyPart, (millimetres: number) => Bilingual> = {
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

export const exemptWording = ([english, french]: Bilingual): Wording => ({
  joint: ([under, selon]) => [
    `${english}, this equipment is exempt from routine evaluation of radio-frequency exposure under ${under} rules.`,
    `${french}, cet appareil est exempté de l’évaluation courante de l’exposition aux radiofréquences selon les règles ${selon}.`,
  ],
  own: ({ isExempt }) => isExempt && `${english}, this equipment ${isExempt}.`,
});

/** For a portable of which some radio was measured. */
export const measuredWording = ([english, french]: Bilingual): Wording => ({
  joint: ([under, selon]) => [
    `${english}, this equipment complies with the ${under} requirements on radio-frequency exposure.`,
    `${french}, cet appareil satisfait aux exigences ${selon} en matière d’exposition aux radiofréquences.`,
  ],
  own: ({ meetsSarLimits }) => meetsSarLimits && `${english}, this equipment ${meetsSarLimits}.`,
});
