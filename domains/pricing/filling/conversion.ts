import { type Currency, priceRounding } from 'shelfline';
import type { FillPrices, ParsedInputOf } from 'shelfline/contracts';

type Rule = Pick<ParsedInputOf<typeof FillPrices>, 'rate' | 'step' | 'ending' | 'round'>;

/** From minor units of one currency to those of another. */
export type Convert = (minor: number) => bigint;

const tenTo = (power: number) => 10n ** BigInt(power);

/** The converted amount stays an exact fraction until it is rounded. */
export function conversion(from: Currency, to: Currency, rule: Rule): Convert {
  const round = priceRounding(to, rule);
  const [whole = '', fraction = ''] = String(rule.rate).split('.');
  const numerator = BigInt(whole + fraction) * tenTo(to.decimals);
  const denominator = tenTo(fraction.length + from.decimals);
  return (minor) => round(BigInt(minor) * numerator, denominator);
}
