/** A measured value in a reader's words. */
import type { MeasuredResult, RegimeAssessment } from '../rules/assessment.ts';
import { DEFINITIONS } from '../rules/regimes.ts';

export interface MeasuredWords extends Omit<MeasuredResult, 'quantity'> {
  readonly quantity: string;
  /** The figures are in this: W/kg, or the regime's own unit of density. */
  readonly unit: string;
  readonly clause: string;
}

/** Undefined where the regime's verdict is not from a measurement. */
export function measuredWords({ regime, measured, band: { rules } }: RegimeAssessment): MeasuredWords | undefined {
  if (!measured) return undefined;
  if (measured.quantity === 'sar')
    return { ...measured, quantity: 'SAR', unit: 'W/kg', clause: rules.sar?.clause ?? '' };
  const { name, perMwCm2 } = DEFINITIONS[regime].densityUnit;
  return {
    quantity: 'Power density',
    reported: measured.reported * perMwCm2,
    scale: measured.scale,
    limit: measured.limit * perMwCm2,
    unit: name,
    clause: rules.levelClauses.general,
  };
}
