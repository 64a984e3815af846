const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const date = /^(\d{1,4}|[a-z]{3,9})([-/.年 ]) ?(\d{1,2}|[a-z]{3,9})[-/.,月 ] ?(\d{1,4})(?=$|[ t,.日])/;
const time = /,?[ t](\d\d?)(:\d\d)(:\d\d(?:\.\d+)?)? ?(z|[+-]\d\d:?\d\d)?$/i;

/** The days, as 2030-01-31, that a date can mean: none, one, or two for `1/2/2030`. */
export function daysMeant(text: string): string[] {
  const [, first = '', separator, second = '', third = ''] = date.exec(text.toLowerCase()) ?? [];
  if (/^\d{4}$/.test(first)) return dayOf(first, second, third);
  const year = third.length === 2 ? `20${third}` : third;
  const monthFirst = separator === '.' ? [] : dayOf(year, first, second);
  return [...new Set([...dayOf(year, second, first), ...monthFirst])];
}

/** The moments, in ISO 8601, that a date with its full year and perhaps a time can mean. A missing zone is UTC. */
export function momentsMeant(text: string): { moments: string[]; lacksZone: boolean } {
  const [clock = '', hour = '0', minutes = ':00', seconds = ':00', zone] = time.exec(text) ?? [];
  const day = text.slice(0, text.length - clock.length).toLowerCase();
  const days = date.exec(day)?.[0] === day && /\d{4}/.test(day) ? daysMeant(day) : [];
  const offset = zone?.toUpperCase().replace(/(?<=\d\d)(?=\d\d)/, ':') ?? 'Z';
  return {
    moments: days.map((meant) => `${meant}T${hour.padStart(2, '0')}${minutes}${seconds}${offset}`),
    lacksZone: clock !== '' && !zone,
  };
}

function dayOf(year: string, month: string, day: string): string[] {
  const number = Number(month) || months.indexOf(month.slice(0, 3)) + 1;
  const text = `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(text).toJSON()?.startsWith(text) ? [text] : [];
}
