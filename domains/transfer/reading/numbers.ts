import { quoted } from '../findings.ts';
import { splitSigns } from './currency-signs.ts';

export type DecimalMark = '.' | ',';

/** `1,800` is 1800 to some and 1.8 to others. */
const ambiguous = /^[1-9]\d{0,2}[.,]\d{3}$/;

const spellings = {
  '.': /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/,
};

/** Keeps the decimal mark, and adds a zero where three decimals would look like thousands. */
function withoutExponent(text: string): string {
  const digits = Number(text.replace(',', '.')).toLocaleString('en-US', {
    useGrouping: false,
    maximumSignificantDigits: 15,
  });
  return digits.replace(/\.\d{3}$/, '$&0').replace('.', text.includes(',') ? ',' : '.');
}

/** Takes off what reads the same everywhere: currency signs, spaces or apostrophes between thousands, and `,-`. */
export function bareNumber(text: string): { number: string; signs: readonly string[] } {
  if (/^[\d.,]*$/.test(text)) return { number: text, signs: [] };
  const normal = text
    .normalize('NFKC')
    .replace(/\p{Cf}|^'/gu, '')
    .replace(/[−–—]/g, '-')
    .replace(/\s+/g, ' ');
  const { number, signs } = splitSigns(normal.trim());
  if (/^-?\d([.,]\d+)?e[+-]\d\d?$/i.test(number)) return { number: withoutExponent(number), signs };
  const ungrouped = number.replace(/^-?\d{1,3}(?:[ '’]\d{3})+(?=$|[.,])/, (whole) => whole.replace(/[ '’]/g, ''));
  return { number: ungrouped.replace(/(?<=\d[.,])--?$/, '00').replace(/^\+/, ''), signs };
}

/** Works out a file's decimal mark from the numbers that can be read in only one way. */
export class DecimalEvidence {
  readonly #votes = { '.': 0, ',': 0 };
  #sawAmbiguous = false;
  #sawComma = false;

  see(cell: string): void {
    const text = bareNumber(cell).number;
    this.#sawComma ||= text.includes(',');
    const [point, comma] = [spellings['.'].test(text), spellings[','].test(text)];
    if (point !== comma) this.#votes[point ? '.' : ',']++;
    else if (ambiguous.test(text)) this.#sawAmbiguous = true;
  }

  get isEmpty(): boolean {
    return this.#votes['.'] + this.#votes[','] === 0;
  }

  /** In a file that mixes marks the commoner wins, unless that would settle an ambiguous number by a guess. */
  get mark(): DecimalMark | undefined {
    const { '.': points, ',': commas } = this.#votes;
    if (this.isEmpty || (points > 0 && commas > 0 && this.#sawAmbiguous)) return undefined;
    return points >= commas ? '.' : ',';
  }

  /** For a format that writes points, `1.800` raises no question in a currency with three decimals. */
  markOfExport(currencyDecimals: number): DecimalMark | undefined {
    return currencyDecimals === 3 && !this.#sawComma ? '.' : this.mark;
  }
}

/** `rounded` is there when too many decimals are the only problem. */
export type Parsed<Value> = { readonly value: Value } | { readonly problem: string; readonly rounded?: Value };

interface Digits {
  readonly whole: string;
  readonly fraction: string;
}

/** Writes a number with a point and this many decimals. It rounds half up, on the digits, so it is exact. */
function withDecimals({ whole, fraction }: Digits, decimals: number): string {
  const kept = whole + fraction.slice(0, decimals).padEnd(decimals, '0');
  const digits = fraction.charAt(decimals) >= '5' ? String(BigInt(kept) + 1n).padStart(decimals + 1, '0') : kept;
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function parseDigits(text: string, mark: DecimalMark | undefined): Parsed<Digits> {
  if (!mark && ambiguous.test(text)) {
    return {
      problem: `${quoted(text)} can be read in two ways. Set the decimal mark to a point or a comma (--decimal)`,
    };
  }
  const point = spellings['.'].exec(text);
  const comma = spellings[','].exec(text);
  if (!/\d/.test(text) || !(point || comma)) return { problem: `${quoted(text)} is not a number` };

  const match = mark ? { '.': point, ',': comma }[mark] : (point ?? comma);
  if (!match)
    return { problem: `${quoted(text)} does not use "${mark}", which is this file's decimal mark (--decimal)` };
  const [, whole = '', fraction = ''] = match;
  return {
    value: { whole: whole.replace(/\D/g, '').replace(/^0+/, '') || '0', fraction: fraction.replace(/0+$/, '') },
  };
}

/** Gives the amount with a point and all the currency's decimals. */
export function parseAmount(
  text: string,
  mark: DecimalMark | undefined,
  { code, decimals }: { readonly code: string; readonly decimals: number },
): Parsed<string> {
  if (/^-[\d.,]+$/.test(text)) return { problem: `${quoted(text)} is negative, which a price cannot be` };
  const digits = parseDigits(text, mark);
  if ('problem' in digits) return { problem: digits.problem };
  const value = withDecimals(digits.value, decimals);
  if (digits.value.fraction.length <= decimals) return { value };
  return { problem: `${quoted(text)} has more decimals than ${code}, which has ${decimals}`, rounded: value };
}

export function parseWholeNumber(text: string, mark: DecimalMark | undefined): Parsed<number> {
  const negative = text.startsWith('-');
  const unsigned = negative ? text.slice(1) : text;
  const digits = parseDigits(unsigned, ambiguous.test(unsigned) ? mark : undefined);
  const notWhole = () => `${quoted(text)} is not a whole number`;
  if ('problem' in digits) return { problem: ambiguous.test(unsigned) ? digits.problem : notWhole() };
  const size = Number(withDecimals(digits.value, 0));
  const value = negative && size > 0 ? -size : size;
  return digits.value.fraction ? { problem: notWhole(), rounded: value } : { value };
}
