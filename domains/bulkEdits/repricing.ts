import { Currency, priceRounding } from 'shelfline';
import { type BulkChangePrices, GetCurrency, invalid, type ParsedInputOf } from 'shelfline/contracts';
import type { WriteContext } from './scope.ts';

type Rule = Pick<ParsedInputOf<typeof BulkChangePrices>, 'mode' | 'value' | 'step' | 'ending' | 'round'>;

const maxWholeDigits = 11;

/** Gives a function from a variant's regular price to the new one. That is undefined where it needs a price and has none. */
export async function repricing(rule: Rule, { query }: WriteContext) {
  const { mode, value } = rule;
  const { code, decimals } = await query(GetCurrency, {});
  const currency = new Currency(code, decimals);
  const round = priceRounding(currency, rule);
  const isPercent = mode.endsWith('Percent');
  const problem = !isPercent && currency.problemWith(value);
  if (problem) throw invalid(problem, 'value');

  const minorOf = (amount: string | number | null) => BigInt(currency.toMinor(amount) ?? 0);
  const sign = mode.startsWith('lower') ? -1n : 1n;
  const [whole = '', fraction = ''] = String(value).split('.');
  const denominator = isPercent ? 100n * 10n ** BigInt(fraction.length) : 1n;
  const numeratorOf = (minor: bigint) =>
    isPercent ? minor * (denominator + sign * BigInt(whole + fraction)) : minor + sign * minorOf(value);

  return (regular: string | null, name: string) => {
    if (regular === null && mode !== 'set') return undefined;
    const numerator = mode === 'set' ? minorOf(value) : numeratorOf(minorOf(regular));
    if (numerator < 0n) throw invalid(`The price of "${name}" would be below zero`, 'value');
    const minor = round(numerator, denominator);
    if (String(minor).length > maxWholeDigits + decimals)
      throw invalid(`The price of "${name}" would have more than ${maxWholeDigits} digits`, 'value');
    return { price: currency.format(Number(minor)) ?? '', isLower: minor < minorOf(regular) };
  };
}
