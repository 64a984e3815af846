import type { Problem } from 'shelfline/contracts';

type Amount = string | number;
type Path = readonly (string | number)[];

const amountFields = [
  'price',
  'regularPrice',
  'compareAtPrice',
  'regularCompareAtPrice',
  'minPrice',
  'maxPrice',
  'minVariantPrice',
  'maxVariantPrice',
];
const listFields = ['products', 'variants'];

const knownDecimals = new Map<string, number>();

function decimalsOf(currency: string): number {
  const decimals =
    knownDecimals.get(currency) ??
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ??
    2;
  knownDecimals.set(currency, decimals);
  return decimals;
}

/** Converts between decimal amounts and whole minor units by moving digits, so nothing is ever rounded. */
export class Currency {
  readonly code: string;
  decimals: number;

  constructor(code: string) {
    this.code = code;
    this.decimals = decimalsOf(code);
  }

  /** For an amount that has passed `check`. Null and undefined stay as they are. */
  toMinor(amount: Amount | null | undefined): number | null | undefined {
    if (amount === null || amount === undefined) return amount;
    const [whole, fraction = ''] = String(amount).split('.');
    return Number(whole + fraction.padEnd(this.decimals, '0').slice(0, this.decimals));
  }

  format(minor: number | null): string | null {
    if (minor === null) return null;
    if (this.decimals === 0) return String(minor);
    const digits = String(minor).padStart(this.decimals + 1, '0');
    return `${digits.slice(0, -this.decimals)}.${digits.slice(-this.decimals)}`;
  }

  /** Finds the amounts with too many decimals in a message's unparsed input, and in its products and variants. */
  check(input: unknown, path: Path = [], lists = listFields): Problem[] {
    if (typeof input !== 'object' || input === null) return [];
    const problems = amountFields
      .filter((field) => this.#isTooFine(Reflect.get(input, field)))
      .map((field): Problem => ({ message: this.#rule(), path: [...path, field] }));
    const nested = lists.flatMap((field, level) => {
      const items: unknown = Reflect.get(input, field);
      if (!Array.isArray(items)) return [];
      return items.flatMap((item, index) => this.check(item, [...path, field, index], lists.slice(level + 1)));
    });
    const inSale = path.at(-1) === 'sale' ? [] : this.check(Reflect.get(input, 'sale'), [...path, 'sale'], []);
    return [...problems, ...inSale, ...nested];
  }

  #isTooFine(amount: unknown): boolean {
    if (typeof amount !== 'string' && typeof amount !== 'number') return false;
    const fraction = /^\d+\.(\d+)$/.exec(String(amount))?.[1] ?? '';
    return /[1-9]/.test(fraction.slice(this.decimals));
  }

  #rule(): string {
    return `Must have ${this.decimals === 0 ? 'no' : `at most ${this.decimals}`} decimals in ${this.code}`;
  }
}

/** The options of a handler whose input holds amounts. */
export const exactAmounts = {
  check: (input: unknown, { currency }: { readonly currency: Currency }) => currency.check(input),
};
