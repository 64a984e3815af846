import { Currency, problemWith } from 'shelfline';
import type { Reading } from '../drafts.ts';
import { type Place, quoted } from '../findings.ts';
import { guarded, lists } from '../formats/plain-cells.ts';
import { booleanOf } from '../reading/booleans.ts';
import { canMean } from '../reading/currency-signs.ts';
import { type DateOrder, splitTime } from '../reading/dates.ts';
import { limits } from '../reading/limits.ts';
import { parseMoment } from '../reading/moments.ts';
import { bareNumber, type DecimalMark, type Parsed, parseAmount } from '../reading/numbers.ts';
import { valueAt } from '../reading/row.ts';
import type { Field } from './fields.ts';
import { jsonList } from './kind-evidence.ts';

/** What the file has shown about the way that it writes a column. */
export interface Spelling {
  readonly decimal: DecimalMark | undefined;
  readonly dateOrder: DateOrder | undefined;
  readonly timeZone: string;
  /** Whether it is Shelfline's export, in which only commas part a list. */
  readonly isExport: boolean;
  /** Where the format has split the cell itself. */
  readonly items?: readonly string[];
}

export function writeCell(value: unknown): string | number | null {
  if (value === null || typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!Array.isArray(value)) return guarded(String(value));
  return value.length > 0 ? guarded(lists.tags.write(value.map((item) => [String(item)]))) : null;
}

/** Reads a cell that is not blank. */
export function readCell(text: string, field: Field, spelling: Spelling): Parsed<unknown> {
  switch (field.kind) {
    case 'number':
      return readNumber(text, spelling.decimal);
    case 'boolean': {
      const value = booleanOf(text);
      return value === undefined ? { problem: `${quoted(text)} is not one of: yes, no` } : { value };
    }
    case 'date':
      // A field that stands in for a built-in date is an instant, as that is.
      return field.standsFor
        ? parseMoment(text, field.standsFor.field === 'sale.endsAt' ? 'end' : 'start', spelling.timeZone, {
            order: spelling.dateOrder,
          })
        : readDate(text, spelling);
    case 'choice':
      return choose(text, field);
    case 'list': {
      const items = (spelling.items ?? itemsOf(text, field, spelling)).map((item) => choose(item, field));
      return (
        items.find((item) => 'problem' in item) ?? {
          value: items.flatMap((item) => ('value' in item ? item.value : [])),
        }
      );
    }
    default:
      return { value: text };
  }
}

export const currencyOf = ({ standsFor }: Field, { currency }: Reading): Reading['currency'] =>
  standsFor?.parameter === 'currency' ? new Currency(standsFor.value) : currency;

/** Reads a cell that is not blank as a price is read. It gives undefined for a bad amount, which it reports. */
export function readMoney(
  text: string,
  field: Field,
  spelling: Spelling,
  place: Place,
  reading: Reading,
): string | null | undefined {
  const currency = currencyOf(field, reading);
  const { number, signs } = bareNumber(text);
  const foreign = signs.find((sign) => !canMean(sign, currency.code));
  if (foreign)
    reading.findings.warn(
      place,
      `The amount is taken as ${currency.code}, the column's currency, and is not converted`,
      `Is in ${foreign}`,
    );
  const amount = valueAt(place, text, parseAmount(number || text, spelling.decimal, currency), limits.price, reading);
  const problem = amount && problemWith(amount, limits.price);
  if (problem) return void reading.findings.error(place, problem);
  // Shops write 0 for no sale.
  return field.standsFor?.field === 'sale.price' && !spelling.isExport && Number(amount) === 0 ? null : amount;
}

export function readNumber(text: string, mark: DecimalMark | undefined): Parsed<number> {
  if (/^-?\d+([.,]\d+)?e[+-]?\d+$/i.test(text)) return finite(Number(text.replace(',', '.')), text);
  const { number } = bareNumber(text);
  const digits = (number || text).replace(/^-/, '');
  const read = (decimal?: DecimalMark) => parseAmount(digits, decimal, { code: '', decimals: digits.length });
  const plain = read();
  const parsed = 'value' in plain ? plain : read(mark);
  if ('problem' in parsed) return { problem: parsed.problem };
  return finite(Number(parsed.value) * (number.startsWith('-') ? -1 : 1), text);
}

const finite = (value: number, text: string): Parsed<number> =>
  Number.isFinite(value) ? { value: value || 0 } : { problem: `${quoted(text)} is not a number` };

/** A date alone stays a day, also with the midnight that a spreadsheet adds to it. */
function readDate(text: string, { dateOrder: order, timeZone }: Spelling): Parsed<string> {
  const onClock = parseMoment(text, 'start', 'UTC', { order });
  if ('problem' in onClock) return onClock;
  const isDay = onClock.value.endsWith('T00:00:00.000Z') && splitTime(text).offset === undefined;
  return isDay ? { value: onClock.value.slice(0, 10) } : parseMoment(text, 'start', timeZone, { order });
}

function choose(text: string, { choices }: Field): Parsed<string> {
  if (!choices?.length || choices.includes(text)) return { value: text };
  const value = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  return value
    ? { value }
    : {
        problem: `${quoted(text)} is not one of: ${choices.slice(0, 20).join(', ')}${choices.length > 20 ? ', …' : ''}`,
      };
}

/** Where semicolons, bars or line breaks part the items, a comma belongs to its item. */
function itemsOf(text: string, { choices }: Field, { isExport }: Spelling): string[] {
  const byCommas = () => lists.tags.read(text).flatMap(([item]) => item?.trim() || []);
  if (isExport || text.startsWith('"')) return byCommas();
  if (choices?.includes(text)) return [text];
  const parts = text.split(/[;|\r\n]/);
  return jsonList(text) ?? (parts.length > 1 ? parts.map((item) => item.trim()).filter(Boolean) : byCommas());
}
