import type { StoredProduct, StoredVariant } from '../drafts.ts';
import { normalHeader } from '../reading/columns.ts';
import { parseWholeNumber } from '../reading/numbers.ts';
import { splitList, withCommas } from './woocommerce-cells.ts';
import { attributeNumberOf, type WooRow } from './woocommerce-headers.ts';
import type { WooSurvey } from './woocommerce-survey.ts';

/** WooCommerce counts from 1, and 0 is a record that nobody has placed. Undefined for a cell that is no number. */
export function positionOf(row: WooRow): number | undefined {
  const parsed = parseWholeNumber(row.peek('position') || '0', '.');
  return 'value' in parsed ? parsed.value : undefined;
}

/** Variations go by their positions, then as their parent lists its attributes' values, then as the file has them. */
export function inShopOrder(variations: readonly WooRow[], parent?: WooRow): readonly WooRow[] {
  if (variations.length < 2) return variations;
  const positions = variations.map((row) => positionOf(row) ?? 0);
  const lists = parent && new Set(positions).size < positions.length ? valueLists(parent) : [];
  const ranked = variations.map((row, index) => ({
    row,
    ranks: [positions[index] ?? 0, ...lists.map(({ name, ranks }) => ranks.get(valueNamed(row, name)) ?? ranks.size)],
  }));
  ranked.sort((a, b) => a.ranks.map((rank, index) => rank - (b.ranks[index] ?? 0)).find(Boolean) ?? 0);
  return ranked.map(({ row }) => row);
}

function valueNamed(row: WooRow, name: string): string {
  const number = row.columns.numbers.find((number) => row.peek(`attributeName${number}`).toLowerCase() === name);
  return number === undefined ? '' : withCommas(row.peek(`attributeValue${number}`)).toLowerCase();
}

/** The export lists a global attribute's values by the alphabet, whatever the shop shows. Such a list tells nothing. */
function valueLists(parent: WooRow) {
  const flags = [...parent.leftovers()].filter(([header, text]) => text === '1' && /global|genel|глобал/i.test(header));
  const globals = new Set(flags.map(([header]) => attributeNumberOf(header)));
  const lists = parent.columns.numbers.map((number) => {
    const values = splitList(parent.peek(`attributeValue${number}`).toLowerCase());
    const isAlphabetical = () => values.map(normalHeader).every((value, at, all) => (all[at - 1] ?? '') <= value);
    return {
      name: parent.peek(`attributeName${number}`).toLowerCase(),
      ranks: new Map(values.map((value, rank) => [value, rank])),
      tells: !(globals.has(number) && isAlphabetical()),
    };
  });
  // Sorting by a later attribute alone would break up the runs of an earlier one.
  const silent = lists.findIndex(({ tells, ranks }) => !tells && ranks.size > 1);
  return silent < 0 ? lists : lists.slice(0, silent);
}

/** Where a row that is saved by itself puts its variant, so that the file's rows end up in their order. */
export function placeAmong({ variants }: StoredProduct, stored: StoredVariant, survey: WooSurvey): number | undefined {
  const own = survey.positionsBySku.get(stored.sku ?? '');
  if (!own) return undefined;
  const others = variants.filter(({ id }) => id !== stored.id).map(({ sku }) => survey.positionsBySku.get(sku ?? ''));
  const saved = others.map((other) => (other && other.row < own.row ? other.position : Number.NaN));
  const after = saved.findLastIndex((position) => position <= own.position) + 1;
  const before = saved.findIndex((position) => position > own.position);
  const rank = others.filter((other) => other && other.position < own.position).length;
  const wanted = others.every(Boolean) ? rank : own.position - 1;
  return Math.min(Math.max(wanted, after), before < 0 ? others.length : before);
}
