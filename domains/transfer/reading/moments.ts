import { quoted } from '../findings.ts';
import { type DateHints, daysMeant, splitTime } from './dates.ts';
import type { Parsed } from './numbers.ts';
import type { Row } from './row.ts';

export type Edge = 'start' | 'end';

const dayMs = 86_400_000;
const spreadsheetEpoch = Date.UTC(1899, 11, 30);

/**
 * Reads a cell as an ISO 8601 instant. Without a zone it is in the store's. A date alone is a whole day: it starts at
 * its midnight and ends at the next. For `1/2/2030` to be read, give the `order` that `DateEvidence` found in the file.
 */
export function readMoment<Field extends string>(
  row: Row<Field>,
  field: Field,
  edge: Edge,
  hints: DateHints = {},
): string | null | undefined {
  const text = row.take(field);
  if (!text) return text === undefined ? undefined : null;
  const parsed = parseMoment(text, edge, row.reading.timeZone, hints);
  if ('problem' in parsed) return row.error(field, parsed.problem);
  const serial = serialDate(text)?.slice(0, 10);
  if (serial) row.warn(field, "The number is read as a spreadsheet's count of days", `${quoted(text)} → ${serial}`);
  return parsed.value;
}

export function parseMoment(text: string, edge: Edge, timeZone: string, hints: DateHints): Parsed<string> {
  if (/^\d{9,10}$/.test(text)) return { value: new Date(Number(text) * 1000).toISOString() };
  const { date, time = 0, offset } = splitTime(serialDate(text) ?? text);
  const [day, other] = Number.isNaN(time) ? [] : daysMeant(date, hints);
  if (!day) return { problem: `${quoted(text)} is not a date such as 2030-01-31` };
  if (other) return { problem: `${quoted(text)} can be ${day} or ${other}. Write it as one of those` };

  // Spreadsheets add 0:00 to a date alone, and shops end a day at 23:59:59, which spreadsheets cut to 23:59.
  const endsWithDay = edge === 'end' && offset === undefined && (time === 0 || time >= dayMs - 60_000);
  const onClock = Date.parse(day) + (endsWithDay ? dayMs : time);
  const instant = offset === undefined ? instantOf(onClock, timeZone) : onClock - offset;
  // 9999-12-31 stands for "never", and its end would have a year of five digits.
  return { value: new Date(Math.min(instant, Date.UTC(10_000, 0) - 1)).toISOString() };
}

/** A date whose cell has lost its format is saved as a number of days. */
function serialDate(text: string): string | undefined {
  if (!/^[3-9]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  const seconds = Math.round((Number(text.replace(',', '.')) * dayMs) / 1000);
  return new Date(spreadsheetEpoch + seconds * 1000).toISOString().slice(0, 19);
}

/** A time that the clocks repeat is its first turn, and one that they skip is as far past the change. */
export function instantOf(onClock: number, timeZone: string): number {
  if (timeZone === 'UTC') return onClock;
  const [before, after] = [offsetAt(onClock - dayMs, timeZone), offsetAt(onClock + dayMs, timeZone)];
  const holds = (offset: number) => offsetAt(onClock - offset, timeZone) === offset;
  return onClock - (before === after || holds(before) || !holds(after) ? before : after);
}

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetAt(instant: number, timeZone: string): number {
  const format = offsetFormats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  offsetFormats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}
