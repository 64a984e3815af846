import type { Currency } from 'shelfline';
import { type FillPrices, invalid, type ParsedInputOf } from 'shelfline/contracts';

type Rule = Pick<ParsedInputOf<typeof FillPrices>, 'rate' | 'step' | 'ending' | 'round'>;

/** From minor units of one currency to those of another. */
export type Convert = (minor: number) => bigint;

const tenTo = (power: number) => 10n ** BigInt(power);

function minorOf(rule: Rule, field: 'step' | 'ending', currency: Currency): bigint | undefined {
  const problem = currency.problemWith(rule[field]);
  if (problem) throw invalid(problem, field);
  const minor = currency.toMinor(rule[field]);
  return typeof minor === 'number' ? BigInt(minor) : undefined;
}

/** The step in which an ending repeats: 1 for 0.99, 10 for 9.90, and 100 for 80. */
function stepFor(ending: bigint, { decimals }: Currency): bigint {
  return tenTo(Math.max(decimals, String(ending).length));
}

/** The converted amount stays an exact fraction until it is rounded, once, to `ending` plus a multiple of `step`. */
export function conversion(from: Currency, to: Currency, rule: Rule): Convert {
  const given = minorOf(rule, 'ending', to);
  const ending = given ?? 0n;
  const step = minorOf(rule, 'step', to) ?? (given === undefined ? 1n : stepFor(given, to));
  if (step === 0n) throw invalid('Must be above zero', 'step');
  if (ending >= step) throw invalid('Must be less than the step', 'ending');

  const [whole = '', fraction = ''] = String(rule.rate).split('.');
  const numerator = BigInt(whole + fraction) * tenTo(to.decimals);
  const denominator = tenTo(fraction.length + from.decimals);
  const unit = step * denominator;

  return (minor) => {
    // What is free stays free, and nothing else becomes so.
    if (minor === 0) return 0n;
    const above = BigInt(minor) * numerator - ending * denominator;
    if (above <= 0n) return ending;
    const steps = rule.round === 'up' ? (above + unit - 1n) / unit : (2n * above + unit) / (2n * unit);
    return ending + steps * step || step;
  };
}
