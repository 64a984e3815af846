import { type Sql, sql } from 'shelfline';
import { type Permission, readAllProducts } from 'shelfline/contracts';
import type { ProductRow } from './entities.ts';

/** Who is reading. Every read of products or variants takes one. */
export interface Audience {
  readonly isStaff: boolean;
  /** Conditions on `products`: the live ones that open for this audience, and those that its lists hold. */
  readonly opens: Sql;
  readonly lists: Sql;
}

// `is true` keeps the database from choosing the index of live rows over that of the lookup.
const condition = (rule: Sql) => sql`(products.deleted_at is null and ${rule}) is true`;

export const staff: Audience = { isStaff: true, opens: condition(sql`true`), lists: condition(sql`true`) };

export function publicAt(now: string): Audience {
  const isLive = sql`products.status = 'published' and products.published_at <= ${now}`;
  return { isStaff: false, opens: condition(isLive), lists: condition(sql`${isLive} and products.listed`) };
}

export const audienceOf = ({ can, now }: { can(permission: Permission): boolean; now(): string }): Audience =>
  can(readAllProducts) ? staff : publicAt(now());

/** The rule of `lists` again, for the read model. */
export const publicFrom = ({ status, listed, publishedAt }: Pick<ProductRow, 'status' | 'listed' | 'publishedAt'>) =>
  status === 'published' && listed ? publishedAt : null;
