/** A last pass, over the file as it was written. It shows that writing a sheet down has let nothing pass. */
import { deviceKey } from '../../../evaluation/device-key.ts';
import { DEFAULT_SETTINGS, overridden } from '../../../evaluation/settings.ts';
import { walkSheet } from '../../../evaluation/walk-sheet.ts';
import { complies, type Verdict } from '../../../rules/verdict.ts';
import { type SheetSource, withSheet } from '../../../sheet/index.ts';
import { deviceName } from '../../wording.ts';
import { guarded } from './cells.ts';
import type { Plan } from './plan.ts';

export interface Differences {
  /** Why the file must not be used. */
  readonly fault: string | undefined;
  /** The products that have another verdict in the file, which is never one that complies. */
  readonly heldBack: readonly string[];
}

export function differencesIn(written: SheetSource, plan: Plan): Promise<Differences> {
  const settings = overridden(DEFAULT_SETTINGS, plan.settings ?? {});
  return withSheet(written, settings, async (sheet) => {
    let invalidRows = 0;
    const ledger = await walkSheet(sheet, settings, ({ verdict }) => {
      if (verdict === 'invalid') invalidRows++;
    });
    const verdicts = new Map<string, Verdict>();
    for (const { product, variant, verdict } of ledger.products()) verdicts.set(deviceKey(product, variant), verdict);

    let fault = invalidRows < plan.invalidRows ? 'an invalid row would be lost' : undefined;
    const heldBack: string[] = [];
    for (const product of plan.products.values()) {
      const verdict = verdicts.get(deviceKey(guarded(product.product), guarded(product.variant)));
      if (verdict === undefined) fault ??= `${deviceName(product)} would be lost`;
      else if (complies(verdict) && !complies(product.verdict)) fault ??= `${deviceName(product)} would comply`;
      else if (!complies(verdict) && verdict !== product.verdict && !plan.isUnconfirmed)
        heldBack.push(deviceName(product));
    }
    return { fault, heldBack };
  });
}
