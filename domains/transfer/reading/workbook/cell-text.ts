import { copied } from '../csv.ts';

const builtInDates = /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$/;
const dayMs = 86_400_000;

/** A spreadsheet keeps 15 digits. Those after them are the noise of binary fractions. */
const plain = new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 15 });

/** What a number format does that changes a cell's meaning: it makes a date, or keeps a code's leading zeros. */
export type NumberFormat = { readonly kind: 'date' } | { readonly kind: 'padded'; readonly mask: string } | undefined;

export function numberFormatOf(id: string, code = ''): NumberFormat {
  const [positive = ''] = code.split(';');
  const bare = positive.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (code ? /[dmyhs]/i.test(bare) : builtInDates.test(id)) return { kind: 'date' };
  const mask = positive.replace(/["\\]/g, '');
  return /^0[0 -]*0$/.test(mask) ? { kind: 'padded', mask } : undefined;
}

export function numberText(value: string, format: NumberFormat, from1904: boolean): string {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  if (format?.kind === 'date') return dateText(number, from1904) ?? value;
  const text = /^\d+$/.test(value) ? value : plain.format(number);
  if (!format || !/^\d+$/.test(text)) return text;

  const digits = [...text];
  const filled = [...format.mask].reverse().map((place) => (place === '0' ? (digits.pop() ?? '0') : place));
  return digits.join('') + filled.reverse().join('');
}

function dateText(days: number, from1904: boolean): string | undefined {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const time = new Date(epoch + Math.round((days * dayMs) / 1000) * 1000).toJSON();
  if (days >= 0 && days < 1) return time.slice(11, 19);
  return time?.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

/** Gathers a string from its runs, without the reading aids that Japanese text carries. */
export class RichText {
  #text = '';
  #isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isPhonetic = false;
    else if (name === 't' && !this.#isPhonetic) this.#text += text;
  }

  take(): string {
    const text = unescaped(this.#text);
    this.#text = '';
    return text;
  }
}

/** Workbooks spell control characters as `_x000D_`. */
export const unescaped = (text: string) =>
  copied(text).replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
