/** The FCC's exemptions in a reader's words. */
import { type Citation, type Passage, thresholdTable } from '../citation.ts';
import type { Exemption } from '../exemption.ts';
import { DIPOLE_GAIN_DBI } from '../physics.ts';
import { lawText, whereLowest } from '../table.ts';
import { lowestMhz } from '../transmitter.ts';
import { sarBasedTerms } from './exemptions.ts';
import { FCC_ERP_THRESHOLD_AT_1_M, FCC_SAR_THRESHOLD_AT_20_CM, V06_NUMERIC_THRESHOLDS } from './tables.ts';

const ONE_MILLIWATT: Citation = {
  title: '1 mW exemption, 47 CFR 1.1307(b)(3)(i)(A)',
  passages: ['The conducted power is at most 1 mW, at any distance.'],
};

const sarBased = ({ atMhz }: Exemption): Citation => ({
  title: 'SAR-based exemption, 47 CFR 1.1307(b)(3)(i)(B)',
  passages: [
    `The greater of conducted power and ERP (EIRP − ${DIPOLE_GAIN_DBI} dB) is at most ERP₂₀ × (R / 20 cm)^{x} from 0.5 to 20 cm, and ERP₂₀ from there to 40 cm, where x = −log₁₀(60 / (ERP₂₀ in mW × √(f in GHz))).`,
    thresholdTable('ERP₂₀ (W)', FCC_SAR_THRESHOLD_AT_20_CM),
  ],
  derivation({ distanceCm, ranges }, shown) {
    const { erp20Mw, exponent, computedAtCm } = sarBasedTerms(atMhz ?? lowestMhz(ranges), distanceCm);
    return `${shown(erp20Mw, 'down')} mW × (${shown(computedAtCm, 'down')} cm / 20 cm)^{${shown(exponent, 'up')}} = `;
  },
});

const MPE_BASED: Citation = {
  title: 'MPE-based exemption, 47 CFR 1.1307(b)(3)(i)(C)',
  passages: [
    'R ≥ λ/2π, and the ERP is at most this threshold × (R in m)².',
    thresholdTable('ERP at 1 m (W)', FCC_ERP_THRESHOLD_AT_1_M),
  ],
  derivation({ distanceCm, ranges }, shown) {
    const lowest = whereLowest(FCC_ERP_THRESHOLD_AT_1_M, ranges, (row) => row.watts);
    return lowest ? `${lawText(lowest.law, lowest.frequencyMhz)} W × ${shown(distanceCm / 100, 'down')}² = ` : '';
  },
};

const V06_CASES: Passage = {
  columns: [
    ['Case', 1],
    ['Applies', 4],
    ['Excluded if', 9],
  ],
  rows: [
    [
      'a',
      '100 MHz to 6 GHz, d ≤ 50 mm',
      '(P / d) × √(f in GHz) ≤ T. P and d are first rounded to whole numbers, and the result to one decimal.',
    ],
    [
      'b',
      '100 MHz to 6 GHz, d > 50 mm',
      'P ≤ T × 50 / √(f in GHz) + (d − 50) × k, where k is (f in MHz) / 150 up to 1500 MHz, and 10 above.',
    ],
    [
      'c',
      'Above 10 and below 100 MHz, d < 200 mm',
      'P ≤ the threshold of case b at 100 MHz × (1 + log₁₀(100 / f in MHz)). Up to 50 mm, half of that threshold at 50 mm.',
    ],
  ],
};

const V06: Citation = {
  title: 'SAR test exclusion, KDB 447498 D01 v06, section 4.3.1',
  passages: [
    `P is the time-averaged conducted power with tune-up tolerance, in mW, and d the separation in mm, taken as at least 5. The numeric threshold T is ${V06_NUMERIC_THRESHOLDS.body.toFixed(1)} for the head and trunk (1-g SAR) and ${V06_NUMERIC_THRESHOLDS.extremity} for an extremity (10-g SAR).`,
    V06_CASES,
    {
      aside:
        'In a sum over radios, an excluded row adds its estimated SAR over the limit: in case a, a quarter of its unrounded share of the threshold; in cases b and c its whole share, and at least a quarter beyond 50 mm. This estimate is unconfirmed: it was checked against one filing only.',
    },
  ],
};

export function fccCitation(exemption: Exemption): Citation {
  if (exemption.name === 'sar-based') return sarBased(exemption);
  if (exemption.name === 'mpe-based') return MPE_BASED;
  return exemption.name === 'v06' ? V06 : ONE_MILLIWATT;
}
