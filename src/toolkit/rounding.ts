import { invalid } from 'shelfline/contracts';
import type { Currency } from './currency.ts';

interface Rule {
  readonly step?: string | number | undefined;
  readonly ending?: string | number | undefined;
  readonly round: 'nearest' | 'up';
}

function minorOf(rule: Rule, field: 'step' | 'ending', currency: Currency): bigint | undefined {
  const problem = currency.problemWith(rule[field]);
  if (problem) throw invalid(problem, field);
  const minor = currency.toMinor(rule[field]);
  return typeof minor === 'number' ? BigInt(minor) : undefined;
}

/** The step in which an ending repeats: 1 for 0.99, 10 for 9.90, and 100 for 80. */
function stepFor(ending: bigint, { decimals }: Currency): bigint {
  return 10n ** BigInt(Math.max(decimals, String(ending).length));
}

/** Gives a function that rounds an exact fraction of minor units, once, to `ending` plus a multiple of `step`. */
export function priceRounding(currency: Currency, rule: Rule): (numerator: bigint, denominator: bigint) => bigint {
  const given = minorOf(rule, 'ending', currency);
  const ending = given ?? 0n;
  const step = minorOf(rule, 'step', currency) ?? (given === undefined ? 1n : stepFor(given, currency));
  if (step === 0n) throw invalid('Must be above zero', 'step');
  if (ending >= step) throw invalid('Must be less than the step', 'ending');

  return (numerator, denominator) => {
    // What is free stays free, and nothing else becomes so.
    if (numerator === 0n) return 0n;
    const above = numerator - ending * denominator;
    if (above <= 0n) return ending;
    const unit = step * denominator;
    const steps = rule.round === 'up' ? (above + unit - 1n) / unit : (2n * above + unit) / (2n * unit);
    return ending + steps * step || step;
  };
}
