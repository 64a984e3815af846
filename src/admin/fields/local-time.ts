import { format, isValid, parse } from 'date-fns';
import type { Locale } from 'shelfline/contracts';

// Between the API's instants and the wall clock of the browser's zone.

const shownFormats = { en: 'MMM d, yyyy, h:mm a', ru: 'dd.MM.yyyy, HH:mm' };
const clockFormats = ['H:mm', 'h:mm a', 'h:mma'];
const dayFormats = {
  en: ['d MMM yyyy', 'd MMMM yyyy', 'MMM d yyyy', 'MMMM d yyyy', 'yyyy-MM-dd'],
  ru: ['dd.MM.yyyy', 'yyyy-MM-dd'],
} as const;

export function instantOf(value: string): Date | undefined {
  const date = new Date(value);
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

/** A day without a time means its start. "1/2/2030" is not read, since people differ on which day that is. */
export function readLocal(typed: string, locale: Locale): Date | undefined {
  const text = typed.replace(/[,\s]+/g, ' ').trim();
  const [, dayText = '', clockText = '0:00'] = /^(.*?)(?:[ T](\d\d?:\d\d(?: ?[ap]m)?))?$/i.exec(text) ?? [];
  // The two are read apart, the time on a day that had every hour, so that only `onDay` meets a change of the clocks.
  const time = clockFormats.map((pattern) => parse(clockText, pattern, new Date(2001, 0, 10))).find(isValid);
  const day = dayFormats[locale]
    .map((pattern) => parse(`${dayText} 12`, `${pattern} H`, new Date()))
    .find((date) => date.getFullYear() >= 1000);
  return day && time && onDay(day, clockOf(time));
}
