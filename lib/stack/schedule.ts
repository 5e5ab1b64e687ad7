/** The schedules that EventBridge Scheduler takes. It would refuse any other only halfway through a deployment. */

interface Field {
  readonly least: number;
  readonly most: number;
  readonly names?: readonly string[];
  /** Forms that only this field has. The group, where it matches, is one of the field's values. */
  readonly special?: RegExp;
}

const FIELDS: readonly Field[] = [
  // Minutes and hours.
  { least: 0, most: 59 },
  { least: 0, most: 23 },
  // The day of the month: also the last, some days before the last, and the weekday nearest to one.
  { least: 1, most: 31, special: /^(?:\?|L(?:-\d\d?)?W?|(\d+)W)$/ },
  { least: 1, most: 12, names: 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ') },
  // The day of the week: also the last or the nth such day of the month.
  { least: 1, most: 7, names: 'SUN MON TUE WED THU FRI SAT'.split(' '), special: /^(?:\?|L|(\w+)(?:L|#[1-5]))$/ },
  { least: 1970, most: 2199 },
];

/** Everything, a value or a range, and then perhaps a step. */
const TERM = /^(?:\*|(\w+)(?:-(\w+))?|(?=\/))(?:\/(\d+))?$/;

function fits(text: string, { least, most, names = [], special }: Field): boolean {
  const isValue = (value: string | undefined): boolean =>
    value === undefined || names.includes(value) || (/^\d+$/.test(value) && +value >= least && +value <= most);

  return text.split(',').every((term) => {
    const unusual = special?.exec(term);
    if (unusual) return isValue(unusual[1]) && (term !== '?' || text === '?');
    const [whole, from, to, step = '1'] = TERM.exec(term) ?? [];
    return whole !== undefined && isValue(from) && isValue(to) && +step >= 1 && +step <= most;
  });
}

export function isSchedule(expression: string): boolean {
  const [, cron] = /^cron\(((?:\S+ ){5}\S+)\)$/.exec(expression) ?? [];
  if (!cron) return /^rate\([1-9]\d* (minute|hour|day)s?\)$/.test(expression);
  const texts = cron.toUpperCase().split(' ');
  const [, , dayOfMonth, , dayOfWeek] = texts;
  // It takes a day of the month or a day of the week, and wants `?` for the other.
  return (dayOfMonth === '?') !== (dayOfWeek === '?') && FIELDS.every((field, at) => fits(texts[at] ?? '', field));
}

/** Where the clocks go forward, an hour between 00:00 and 04:00 does not exist, and Scheduler skips what falls in it. */
export const defaultSchedule = (timeZone: string): string => `cron(0 ${timeZone === 'UTC' ? 2 : 4} * * ? *)`;
