import { type Sql, sql } from 'shelfline';
import { type Permission, readAllPosts } from 'shelfline/contracts';

/** Which posts a caller sees, as a condition on `posts`. */
export function visibleTo({ can, now }: { can(permission: Permission): boolean; now(): string }): Sql {
  const live = sql`deleted_at is null`;
  return can(readAllPosts) ? live : sql`${live} and published = true and published_at <= ${now()}`;
}
