import { quoted } from '../findings.ts';
import { guarded, lists } from '../formats/plain-cells.ts';
import { booleanOf } from '../reading/booleans.ts';
import { type DateOrder, splitTime } from '../reading/dates.ts';
import { parseMoment } from '../reading/moments.ts';
import { bareNumber, type DecimalMark, type Parsed, parseAmount } from '../reading/numbers.ts';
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
      return readDate(text, spelling);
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

function readNumber(text: string, mark: DecimalMark | undefined): Parsed<number> {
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
