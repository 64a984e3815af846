import { format, isValid, parse, parseISO } from 'date-fns';
import type { Locale } from 'shelfline/contracts';

// Between the API's instants and the wall clock of the browser's zone.

const shownFormats = { en: 'MMM d, yyyy, h:mm a', ru: 'dd.MM.yyyy, HH:mm' };
const clockFormats = ['H:mm', 'h:mm a', 'h:mma'];
const dayFormats = ['d MMM yyyy', 'd MMMM yyyy', 'MMM d yyyy', 'MMMM d yyyy', 'yyyy-MM-dd', 'yyyy/MM/dd', 'yyyy.MM.dd'];

export function instantOf(value: string): Date | undefined {
  // `new Date` would take 31 February for a day in March.
  const date = parseISO(value);
  return /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(value) && !Number.isNaN(date.getTime()) ? date : undefined;
}

const shownDays = { en: 'MMM d, yyyy', ru: 'dd.MM.yyyy' };

/** A day such as `2030-01-31` is in no zone, so it is shown as that day wherever the browser is. */
export function dayOf(value: string): Date | undefined {
  const day = parse(value, 'yyyy-MM-dd', new Date());
  return /^\d{4}-\d\d-\d\d$/.test(value) && isValid(day) ? day : undefined;
}

export const writeDay = (date: Date, locale?: Locale) => format(date, locale ? shownDays[locale] : 'yyyy-MM-dd');

export const writeLocal = (date: Date, locale: Locale) => format(date, shownFormats[locale]);

export const clockOf = (date: Date) => format(date, 'HH:mm');

/** A time that the clocks skipped becomes the hour after, or the hour before where that would be the next day. */
export function onDay(day: Date, clock: string): Date {
  const [hours = 0, minutes = 0] = clock.split(':').map(Number);
  const at = (hour: number) => new Date(day.getFullYear(), day.getMonth(), day.getDate(), hour, minutes);
  return at(hours).getDate() === day.getDate() ? at(hours) : at(hours - 1);
}

/** Whether the browser's language starts a date with the `day`, the `month` or the `year`. */
const browserOrder = () =>
  new Intl.DateTimeFormat(navigator.language).formatToParts().find(({ type }) => type !== 'literal')?.type;

/** The patterns that a day may be in. Numbers have two where the user's languages leave their order in doubt. */
function patternsFor(text: string, locale: Locale): string[] {
  const sign = /^\d\d?([./-])\d\d?\1\d{4}$/.exec(text)?.[1];
  // A lone letter would be read as the first month that starts with it.
  if (!sign) return /\b[a-z]\b/i.test(text) ? [] : dayFormats;
  const [dayFirst, monthFirst] = [`d${sign}M${sign}yyyy`, `M${sign}d${sign}yyyy`];
  const order = browserOrder();
  if (order === 'day' || (locale === 'ru' && sign === '.')) return [dayFirst];
  return order === 'month' && locale === 'en' && sign !== '.' ? [monthFirst] : [dayFirst, monthFirst];
}

/** A day without a time means its start. A text that could mean two days is not read. */
export function readLocal(typed: string, locale: Locale): Date | undefined {
  const text = typed.replace(/[,\s]+/g, ' ').trim();
  const [, dayText = '', clock = '0:00', half = ''] =
    /^(.*?)(?:[ T](\d\d?:\d\d)(?::00)?( ?[ap]m)?)?$/i.exec(text) ?? [];
  // The two are read apart, the time on a day that had every hour, so that only `onDay` meets a change of the clocks.
  const time = clockFormats.map((pattern) => parse(clock + half, pattern, new Date(2001, 0, 10))).find(isValid);
  const [day, ...others] = patternsFor(dayText, locale)
    .map((pattern) => parse(`${dayText} 12`, `${pattern} H`, new Date()))
    .filter((date) => date.getFullYear() >= 1000);
  if (!day || !time || others.some((other) => other.getTime() !== day.getTime())) return undefined;
  return onDay(day, clockOf(time));
}
