import { normalHeader } from './columns.ts';

export type DateOrder = 'dayFirst' | 'monthFirst';

/** What is known of a file's dates beside the one being read. */
export interface DateHints {
  readonly order?: DateOrder | undefined;
  /** Of years with two digits. Without it, 70 to 99 can be in either century. */
  readonly century?: number;
}

const languages = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl', 'tr', 'ru'];
const fillers = new Set('st nd rd th er of the at de del a um г года r 年 月 日'.split(' '));
const time =
  /(?:t|[ ,]+)(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)? ?(z|utc|gmt)?(?:([+-])(\d\d?):?([0-5]\d)?)?$/;
const maxLength = 80;

/** Parts a text into its date and its time of day, in milliseconds. A time that no clock shows is NaN. */
export function splitTime(text: string): { date: string; time?: number; offset?: number | undefined } {
  const spelled = normalHeader(text).replace(/^'/, '');
  const found = spelled.length > maxLength ? null : time.exec(spelled);
  if (!found) return { date: spelled };
  const [, hour, minute = 0, second = '0', half, utc, sign, zoneHours = 0, zoneMinutes = 0] = found;
  const [hours, minutes, seconds] = [Number(hour), Number(minute), Number(second.replace(',', '.'))];
  const exists = hours <= (half ? 12 : 23) && minutes < 60 && seconds < 60 && Number(zoneHours) < 24;
  const hoursOfDay = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const offset = (sign === '-' ? -60_000 : 60_000) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return {
    date: spelled.slice(0, found.index),
    time: exists ? Math.round(((hoursOfDay * 60 + minutes) * 60 + seconds) * 1000) : Number.NaN,
    offset: utc || sign ? offset : undefined,
  };
}

/** The days, as 2030-01-31, that a date can mean: none, one, or several for `1/2/2030`. */
export function daysMeant(date: string, { order, century }: DateHints = {}): string[] {
  const readings = readingsOf(date, century);
  const [dayFirst = [], monthFirst = []] = [readings.dayFirst, readings.monthFirst];
  // Where points part a date, the day comes first, unless the file shows otherwise.
  const preferred = readings[order ?? 'dayFirst'];
  if (preferred?.length && (order || /^\d+\./.test(date))) return preferred;
  return [...new Set([...(readings.sure ?? []), ...dayFirst, ...monthFirst])];
}

/** Works out whether a file writes the day or the month first, from the dates that can be read in only one way. */
export class DateEvidence {
  readonly #seen = new Set<DateOrder>();

  see(cell: string): void {
    if (!cell || /^\d{4}/.test(cell)) return;
    const { dayFirst, monthFirst } = readingsOf(splitTime(cell).date);
    if (dayFirst?.length && !monthFirst?.length) this.#seen.add('dayFirst');
    if (monthFirst?.length && !dayFirst?.length) this.#seen.add('monthFirst');
  }

  get order(): DateOrder | undefined {
    return this.#seen.size === 1 ? [...this.#seen][0] : undefined;
  }
}

function readingsOf(date: string, century?: number): Partial<Record<DateOrder | 'sure', string[]>> {
  if (date.length > maxLength || /[^\p{L}\d ,./-]/u.test(date)) return {};
  const words = /^(\d{4})(\d\d)(\d\d)$/.exec(date)?.slice(1) ?? date.match(/\d+|\p{L}+/gu) ?? [];
  const parts = words.filter((word) => !fillers.has(word));
  if (parts.length > 3 && names().weekdays.some((name) => name.startsWith(parts[0] ?? ''))) parts.shift();
  const [first = '', second = '', third = '', surplus] = parts;
  if (surplus) return {};
  if (/^\d{4}$/.test(first)) return { sure: dayOf(first, second, third) };

  const centuries = century ? [century] : third < '70' ? [2000] : [1900, 2000];
  const years = /^\d\d$/.test(third) ? centuries.map((start) => String(start + Number(third))) : [third];
  const dayFirst = years.flatMap((year) => dayOf(year, second, first));
  const monthFirst = years.flatMap((year) => dayOf(year, first, second));
  return /\D/.test(first + second) ? { sure: [...dayFirst, ...monthFirst] } : { dayFirst, monthFirst };
}

function dayOf(year: string, month: string, day: string): string[] {
  const number = /^\d\d?$/.test(month) ? month : monthNamed(month);
  const text = `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) ? [text] : [];
}

function monthNamed(word: string): number {
  if (word.length < 3) return 0;
  const [only, other] = names().months.filter((spellings) => spellings.some((name) => name.startsWith(word)));
  return only && !other ? names().months.indexOf(only) + 1 : 0;
}

let knownNames: { months: string[][]; weekdays: string[] } | undefined;

function names() {
  const spell = (part: 'month' | 'weekday', dates: number[], styles: Intl.DateTimeFormatOptions[]) => {
    const formats = languages.flatMap((language) =>
      styles.map((style) => new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' })),
    );
    return dates.map((date) =>
      formats.map((format) => normalHeader(format.formatToParts(date).find(({ type }) => type === part)?.value ?? '')),
    );
  };
  if (knownNames) return knownNames;
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month));
  // Beside a day, Polish and Russian months take another ending.
  const months = spell('month', firsts, [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }]);
  // German Excel's March.
  months[2]?.push('mrz');
  knownNames = { months, weekdays: spell('weekday', firsts, [{ weekday: 'long' }, { weekday: 'short' }]).flat() };
  return knownNames;
}
