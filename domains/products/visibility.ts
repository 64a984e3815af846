import { type Sql, sql } from 'shelfline';
import { type Permission, readAllProducts } from 'shelfline/contracts';

export interface Audience {
  readonly isStaff: boolean;
  /** A condition on `products`: which of the live ones this audience sees. */
  readonly sees: Sql;
  /** The same rule in two parts, for totals: it sees the products that have these statuses, but for those it awaits. */
  readonly statuses: Sql;
  readonly awaits?: Sql;
}

export const staff: Audience = { isStaff: true, sees: sql`true`, statuses: sql`true` };

const published = sql`status = 'published'`;

/** The one rule of who sees a product, and with it its variants. Every read of either takes an audience. */
export function audienceOf({ can, now }: { can(permission: Permission): boolean; now(): string }): Audience {
  if (can(readAllProducts)) return staff;
  const time = now();
  return {
    isStaff: false,
    sees: sql`products.${published} and products.published_at <= ${time}`,
    statuses: published,
    awaits: sql`${published} and published_at > ${time}`,
  };
}
