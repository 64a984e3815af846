import { defineEntity, type EntitySchema, p } from '@mikro-orm/core';
import { conflict, maxSlugLength, SlugAliases, type z } from 'shelfline/contracts';
import { currentCall } from '../kernel/call.ts';
import { type Sql, sql } from '../kernel/database/sql.ts';
import type { Db, RowOf } from '../kernel/database/store.ts';
import { Database, Gather, type Service, service } from '../kernel/services.ts';

type Alias = z.output<typeof SlugAliases.output>[number];
type AliasesOf = (slugs: readonly string[]) => Promise<Alias[]>;

const roomForSuffix = 10;

/** Keeps the letters, combining marks and digits of every script. Empty when the text has none. */
function slugify(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll('İ', 'i')
    .toLowerCase()
    .replace(/['’ʼ]|\p{Variation_Selector}/gu, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/(^|-)\p{M}+/gu, '$1')
    .replace(/-{2,}/g, '-')
    .replace(/^-|-$/g, '');
}

const shortened = (slug: string) =>
  slug
    .slice(0, maxSlugLength - roomForSuffix)
    .replace(/[\ud800-\udbff]$/, '')
    .replace(/-$/, '');

/** The entity of a domain's table of former slugs. */
export function defineFormerSlugs(name: string, tableName: string) {
  return defineEntity({ name, tableName, properties: { slug: p.text().primary(), recordId: p.text() } });
}

/** Declares the slugs of a resource as a service. They also respect those that other domains give its records, as translations do. */
export function defineSlugs<Entity extends EntitySchema>(
  type: string,
  entity: Entity,
  formerSlugs: EntitySchema,
  noun: string,
): Service<Slugs<Entity>> {
  return service('Slugs', { db: Database, gather: Gather }, ({ db, gather }) => {
    const aliasesOf: AliasesOf = async (slugs) => (await gather(SlugAliases, { type, slugs })).flat();
    return new Slugs(db, entity, formerSlugs, noun, aliasesOf);
  });
}

/** Slugs that are unique among a table's live records, and that still lead to their record after they change. */
export class Slugs<Entity extends EntitySchema> {
  readonly #db: Db;
  readonly #entity: Entity;
  readonly #table: Sql;
  readonly #former: Sql;
  readonly #noun: string;
  readonly #aliasesOf: AliasesOf;

  /** The entity has `recordColumns` and `slug`. The noun names it in errors, and is the slug of a name with no letters. */
  constructor(db: Db, entity: Entity, formerSlugs: EntitySchema, noun: string, aliasesOf: AliasesOf = async () => []) {
    this.#aliasesOf = aliasesOf;
    this.#db = db;
    this.#entity = entity;
    this.#table = sql.raw(`"${entity.tableName}"`);
    this.#former = sql.raw(`"${formerSlugs.tableName}"`);
    this.#noun = noun;
  }

  /** The live record that has this slug, or else the one that had it last, if it meets the condition. */
  async find(asked: string, condition: Sql = sql`true`): Promise<RowOf<Entity> | undefined> {
    const [slug = asked] = await this.own([asked]);
    const live = sql`deleted_at is null and ${condition}`;
    const [current] = await this.#db.select(this.#entity, sql`where slug = ${slug} and ${live}`);
    if (current) return current;
    const owner = sql`(select record_id from ${this.#former} where slug = ${slug})`;
    const [renamed] = await this.#db.select(this.#entity, sql`where id = ${owner} and ${live}`);
    return renamed;
  }

  /** For each slug that a reader names in its perspective, the slug that the record itself has. */
  async own(slugs: readonly string[]): Promise<readonly string[]> {
    const aliases = currentCall().perspective ? await this.#liveAliases(slugs) : [];
    if (aliases.length === 0) return slugs;
    const taken = await this.#db.all<{ slug: string }>(
      sql`select slug from ${this.#table} where slug in ${sql.list(slugs)} and deleted_at is null`,
    );
    return slugs.map((slug) => {
      const named = aliases.filter((alias) => alias.slug === slug);
      const former = taken.some((row) => row.slug === slug) ? undefined : named[0];
      return (named.find(({ isFormer }) => !isFormer) ?? former)?.own ?? slug;
    });
  }

  /** The live records that `find` gives for any of these slugs, each once. */
  async findAll(slugs: readonly string[]): Promise<RowOf<Entity>[]> {
    const list = sql.list(await this.own(slugs));
    const current = (column: Sql) =>
      sql`select ${column} from ${this.#table} where slug in ${list} and deleted_at is null`;
    const renamed = sql`select record_id from ${this.#former} where slug in ${list} and slug not in (${current(sql`slug`)})`;
    return this.#db.select(
      this.#entity,
      sql`where id in (${current(sql`id`)} union ${renamed}) and deleted_at is null`,
    );
  }

  /** The slug for a new record: the one asked for, which must be free, or else one made from its name. */
  async choose(asked: string | undefined, name: string): Promise<string> {
    if (asked === undefined) return (await this.suggest([{ name }]))[0] ?? this.#noun;
    await this.#claim(asked);
    return asked;
  }

  /** A different free slug for each new record: the one that it prefers or one from its name, numbered if need be. */
  async suggest(records: readonly { readonly name: string; readonly slug?: string | undefined }[]): Promise<string[]> {
    const wishes = records.map(({ name, slug }) => slug ?? (shortened(slugify(name)) || this.#noun));
    const taken = await this.#taken(wishes);
    const reserved = new Set(wishes);
    const spares = new Map<string, AsyncGenerator<string, never>>();
    const slugs: string[] = [];
    // A slug that a record prefers is not given to an earlier one whose name happens to spell it.
    const preferred = new Set(records.map(({ slug }) => slug));

    for (const [index, wish] of wishes.entries()) {
      if (taken.has(wish) || (preferred.has(wish) && records[index]?.slug === undefined)) {
        const numbered = spares.get(wish) ?? this.#numbered(shortened(wish), reserved);
        spares.set(wish, numbered);
        slugs.push((await numbered.next()).value);
      } else {
        taken.add(wish);
        slugs.push(wish);
      }
    }
    return slugs;
  }

  /** Call it before giving a record another slug. It refuses one that is taken, and remembers the old one. */
  async change(record: { readonly id: string; readonly slug: string }, slug: string | undefined): Promise<void> {
    if (slug === undefined || slug === record.slug) return;
    await this.#claim(slug, record.id);
    await this.#redirect(record.slug, record.id);
  }

  /** Makes more slugs lead to a record, and returns them. Those that lead somewhere already are left out. */
  async addFormer(id: string, slugs: readonly string[]): Promise<string[]> {
    if (slugs.length === 0) return [];
    const taken = await this.#taken(slugs);
    const free = [...new Set(slugs).difference(taken)];
    for (const slug of free) await this.#redirect(slug, id);
    return free;
  }

  async #redirect(slug: string, id: string): Promise<void> {
    await this.#db.run(sql`insert into ${this.#former} (slug, record_id) values (${slug}, ${id})
      on conflict (slug) do update set record_id = excluded.record_id`);
  }

  /** A slug may be taken from a record that only had it once. Its redirect ends there. */
  async #claim(slug: string, id?: string): Promise<void> {
    const holders = await this.#db.count(this.#entity, sql`where slug = ${slug} and deleted_at is null`);
    const isAliased = (await this.#liveAliases([slug])).some((alias) => !alias.isFormer && alias.id !== id);
    if (holders > 0 || isAliased) throw conflict(`Another ${this.#noun} has the slug "${slug}"`, 'slug');
    await this.#db.run(sql`delete from ${this.#former} where slug = ${slug}`);
  }

  async *#numbered(base: string, reserved: Set<string>): AsyncGenerator<string, never> {
    for (let first = 2, count = 8; ; first += count, count *= 4) {
      const candidates = Array.from({ length: count }, (_, offset) => `${base}-${first + offset}`);
      const taken = await this.#taken(candidates);
      for (const candidate of candidates) {
        if (taken.has(candidate) || reserved.has(candidate)) continue;
        reserved.add(candidate);
        yield candidate;
      }
    }
  }

  /** Made-up slugs also avoid former ones, so that they never cut off a redirect. */
  async #taken(slugs: readonly string[]): Promise<Set<string>> {
    const list = sql.list(slugs);
    const rows = await this.#db.all<{ slug: string }>(sql`
      select slug from ${this.#table} where slug in ${list} and deleted_at is null
      union all
      select former.slug from ${this.#former} former join ${this.#table} record on record.id = former.record_id
      where former.slug in ${list} and record.deleted_at is null`);
    return new Set([...rows, ...(await this.#liveAliases(slugs))].map(({ slug }) => slug));
  }

  async #liveAliases(slugs: readonly string[]): Promise<(Alias & { own: string })[]> {
    const aliases = await this.#aliasesOf(slugs);
    if (aliases.length === 0) return [];
    const rows = await this.#db.all<{ id: string; slug: string }>(
      sql`select id, slug from ${this.#table} where id in ${sql.list(aliases.map(({ id }) => id))} and (deleted_at is null) is true`,
    );
    const owned = new Map(rows.map(({ id, slug }) => [id, slug]));
    return aliases.flatMap((alias) => (owned.has(alias.id) ? { ...alias, own: owned.get(alias.id) ?? '' } : []));
  }
}
