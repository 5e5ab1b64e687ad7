/** What a sheet's own settings file holds once an answer or a confirmation has been added. Nothing else in it is lost. */
import { confirmationOf, type Reading } from '../sheet/index.ts';
import { type Choices, DEFAULT_SETTINGS, overridden, type OwnSettings } from './settings.ts';

/** `answer` wins over what is there, as a nearer file would. To give one answer twice changes nothing. */
export function withAnswer(own: OwnSettings, answer: Choices): OwnSettings {
  const given = Object.entries<unknown>(answer).filter(([, value]) => value !== undefined);
  const { map, ignore, corrections } = overridden(overridden(DEFAULT_SETTINGS, own), answer);
  const distinct = corrections && [...new Map(corrections.map((one) => [JSON.stringify(one), one])).values()];
  return {
    ...own,
    ...Object.fromEntries(given),
    ...(map && { map }),
    ...(ignore && { ignore }),
    ...(distinct && { corrections: distinct }),
  };
}

/** The confirmation is long, so it goes last, below what a person may want to edit. */
export function withConfirmation(own: OwnSettings, reading: Reading): OwnSettings {
  const rest = { ...own };
  delete rest.confirmed;
  return { ...rest, confirmed: confirmationOf(reading) };
}
