import { z } from 'zod';

type Amount = string | number;

/** For a setting. It takes any case. */
export const CurrencyCode = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'Must be an ISO 4217 code, such as USD or EUR');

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
  /** What Intl gives can change with the version of Node, so whoever stores minor units must store this too. */
  decimals: number;

  constructor(code: string, decimals = decimalsOf(code)) {
    this.code = code;
    this.decimals = decimals;
  }

  /** For an amount that has passed `problemWith`. Null and undefined stay as they are. */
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

  /** The rule that an amount with too many decimals breaks. Any other value has no problem here. */
  problemWith(amount: unknown): string | undefined {
    if (typeof amount !== 'string' && typeof amount !== 'number') return undefined;
    const fraction = /^\d+\.(\d+)$/.exec(String(amount))?.[1] ?? '';
    if (!/[1-9]/.test(fraction.slice(this.decimals))) return undefined;
    return `Must have ${this.decimals === 0 ? 'no' : `at most ${this.decimals}`} decimals in ${this.code}`;
  }
}
