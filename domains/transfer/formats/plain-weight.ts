import { normalHeader } from '../reading/columns.ts';
import { bareNumber, parseAmount } from '../reading/numbers.ts';
import type { PlainValues } from './plain-values.ts';
import { meaningOf } from './plain-words.ts';

const [pound, ounce] = [453.59237, 28.349523125];
const gramsIn = {
  ...{ g: 1, gram: 1, grams: 1, kg: 1000, kgs: 1000, kilograms: 1000 },
  ...{ lb: pound, lbs: pound, pounds: pound, oz: ounce, ounces: ounce },
};
const maxGrams = 1e9;

/** The unit stands in the cell, in a column of its own or in the header. A weight without one stays in properties. */
export function readWeight(row: PlainValues): number | null | undefined {
  const field = row.columns.has('weightGrams') ? 'weightGrams' : 'weight';
  if (!row.columns.has(field)) return undefined;
  const text = row.peek(field);
  const inCell = /[a-z]{1,9}$/i.exec(text)?.[0] ?? '';
  const inHeader =
    normalHeader(row.columns.headerOf(field) ?? '')
      .match(/[a-z]+/g)
      ?.at(-1) ?? '';
  const unit = inCell || (field === 'weightGrams' ? 'g' : row.peek('weightUnit') || inHeader.replace('weight', ''));
  const factor = meaningOf(unit, gramsIn);
  if (!factor) return undefined;

  row.take(field);
  if (field === 'weight') row.take('weightUnit');
  if (!text) return null;
  const digits = text.slice(0, text.length - inCell.length).trim();
  const mark = row.markOf(field) ?? (row.columns.has('record') ? '.' : undefined);
  const readings = [mark, undefined].map((tried) =>
    parseAmount(bareNumber(digits).number, tried, { code: unit, decimals: 40 }),
  );
  const amount = readings
    .map((parsed) => ('value' in parsed ? Number(parsed.value) : Number.NaN))
    .find(Number.isFinite);
  if (amount !== undefined && amount * factor <= maxGrams)
    return factor === 1 ? amount : Math.round(amount * factor * 1000) / 1000;
  row.warn(field, 'It cannot be read as a weight, and is kept in properties');
  row.putBack(field);
  return undefined;
}
