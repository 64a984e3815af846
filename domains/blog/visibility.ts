import { type Sql, sql } from 'shelfline';
import { type Actor, type Permission, previewedId, readAllPosts } from 'shelfline/contracts';

interface Reader {
  readonly actor: Actor;
  can(permission: Permission): boolean;
  now(): string;
}

const live = sql`deleted_at is null`;

/** Which posts a caller's lists hold, as a condition on `posts`. */
export function visibleTo({ can, now }: Reader): Sql {
  return can(readAllPosts) ? live : sql`${live} and published = true and published_at <= ${now()}`;
}

/** Which open by their id or slug: those, and the one that is previewed. */
export function opensFor(reader: Reader): Sql {
  const id = previewedId(reader.actor, 'posts');
  return id ? sql`(${visibleTo(reader)} or (${live} and id = ${id})) is true` : visibleTo(reader);
}
