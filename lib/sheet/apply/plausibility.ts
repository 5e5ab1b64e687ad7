/** What can be meant. The outer bounds are far beyond any real transmitter, and catch a value in the wrong unit. */
import * as z from 'zod';
import type { Transmitter } from '../../rules/transmitter.ts';
import { GAIN_ROLES, POWER_ROLES, RADIATED_ROLES, type Role } from '../reading/index.ts';

interface Bounds {
  readonly low: number;
  readonly high: number;
  /** The columns that may be at fault. */
  readonly roles: readonly Role[];
  readonly message: string;
}

const BOUNDS = {
  powerDbm: {
    low: -200,
    high: 200,
    roles: [...POWER_ROLES, ...RADIATED_ROLES],
    message: 'No transmitter has this power. Check its value and its unit.',
  },
  gainDbi: {
    low: -100,
    high: 100,
    roles: GAIN_ROLES,
    message: 'No antenna has this gain. Check whether it is a numeric gain and not dBi.',
  },
  eirpDbm: {
    low: -300,
    high: 300,
    roles: [...RADIATED_ROLES, ...POWER_ROLES],
    message: 'No transmitter radiates this power. Check the values and their units.',
  },
  dutyCyclePercent: {
    low: 1e-9,
    high: 100,
    roles: ['duty'],
    message: 'A duty cycle must be above 0 and at most 100%. Correct it, or leave it blank for 100%.',
  },
  distanceCm: {
    low: 0,
    high: 1e8,
    roles: ['distance'],
    message: 'A distance must be from 0 (worn on the body) to 1,000 km. Correct it.',
  },
} satisfies Record<string, Bounds>;

type Values = Pick<Transmitter, keyof typeof BOUNDS>;

const between = ({ low, high }: Bounds): z.ZodNumber => z.number().min(low).max(high);

const ValuesSchema = z.object({
  powerDbm: between(BOUNDS.powerDbm).optional(),
  gainDbi: between(BOUNDS.gainDbi).optional(),
  eirpDbm: between(BOUNDS.eirpDbm).optional(),
  dutyCyclePercent: between(BOUNDS.dutyCyclePercent),
  distanceCm: between(BOUNDS.distanceCm),
});

export const objectionsTo = (values: Values): Bounds[] =>
  ValuesSchema.safeParse(values).error?.issues.map(({ path }) => BOUNDS[path[0] as keyof Values]) ?? [];

const within = (value: number | undefined, { low, high }: Bounds): boolean =>
  value === undefined || (value >= low && value <= high);

/** True just where there are no objections, as a property test shows, at a fraction of the cost. */
export const isPlausible = (values: Values): boolean =>
  within(values.powerDbm, BOUNDS.powerDbm) &&
  within(values.gainDbi, BOUNDS.gainDbi) &&
  within(values.eirpDbm, BOUNDS.eirpDbm) &&
  within(values.dutyCyclePercent, BOUNDS.dutyCyclePercent) &&
  within(values.distanceCm, BOUNDS.distanceCm);
