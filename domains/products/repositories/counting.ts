import { foldedKey, type Sql, sql } from 'shelfline';
import { type Audience, staff } from '../visibility.ts';
import { conditionsOf, type ProductFilter, standingOf } from './product-filter.ts';
import { countedFor } from './totals.ts';

/** The rows of `product_totals` that hold a filter's products, if it names one group at most. */
function groupOf({ category, brand, tag, status: _status, inStock: _inStock, deleted, ...others }: ProductFilter) {
  const groups = [
    category && sql`kind = 'category' and key = ${category.id}`,
    brand !== undefined && sql`kind = 'brand' and key = ${foldedKey(brand)}`,
    tag !== undefined && sql`kind = 'tag' and key = ${foldedKey(tag)}`,
  ].flatMap((group) => group || []);
  if (deleted || groups.length > 1 || Object.values(others).some((value) => value !== undefined)) return undefined;
  return groups[0] ?? sql`kind = 'all' and key = ''`;
}

/** An expression for the number of a filter's products. Where the totals that writes keep will do, it counts none. */
export function countOf(filter: ProductFilter, audience: Audience): Sql {
  const counted = () => sql`(select count(*) from products where ${conditionsOf(filter, audience).gather})`;
  const group = groupOf(filter);
  if (!group) return counted();

  const where = sql.and(group, audience.statuses, standingOf(filter));
  const scheduled = audience.awaits
    ? sql`(select count(*) from products where ${audience.awaits} and ${conditionsOf(filter, staff).walk})`
    : sql`0`;
  const kept = sql`(select coalesce(sum(total), 0) from product_totals where ${where}) - ${scheduled}`;
  const { category } = filter;
  return category ? sql`case when ${countedFor(category.ancestryVersion)} then ${kept} else ${counted()} end` : kept;
}
