import { type Sql, sql } from 'shelfline';
import { type Actor, type Permission, previewedId, readAllProducts } from 'shelfline/contracts';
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

/** A previewed product opens whatever its status, and is in no list. */
export function publicAt(now: string, previewed: string | null = null): Audience {
  const isLive = sql`products.status = 'published' and products.published_at <= ${now}`;
  const opens = previewed ? sql`(${isLive} or products.id = ${previewed})` : isLive;
  return { isStaff: false, opens: condition(opens), lists: condition(sql`${isLive} and products.listed`) };
}

interface Reader {
  readonly actor: Actor;
  can(permission: Permission): boolean;
  now(): string;
}

export const audienceOf = ({ actor, can, now }: Reader): Audience =>
  can(readAllProducts) ? staff : publicAt(now(), previewedId(actor, 'products'));

/** The rule of `lists` again, for the read model. */
export const publicFrom = ({ status, listed, publishedAt }: Pick<ProductRow, 'status' | 'listed' | 'publishedAt'>) =>
  status === 'published' && listed ? publishedAt : null;
