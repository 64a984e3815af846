import { type Db, foldedKey, inOrderOf, type Sql, sortedPage, sql } from 'shelfline';
import type { FindProducts, ListProducts, Page, ParsedInputOf } from 'shelfline/contracts';
import type { Catalog } from '../catalog.ts';
import { ProductCategory, ProductEntity, type ProductRow, ProductTag } from '../entities.ts';
import type { Audience } from '../visibility.ts';
import { countOf } from './counting.ts';
import { conditionsOf, isSeenBy, type ProductFilter, unindexed } from './product-filter.ts';

type Paging = Pick<ParsedInputOf<typeof ListProducts>, 'sort' | 'page'>;

/** Up to here it is cheaper to sort all matches than to look for them along the sort's index. */
const fewMatches = 500;

const sortColumns = {
  id: sql`id`,
  name: sql`name_key`,
  slug: sql`slug`,
  price: { nullable: sql`price` },
  status: sql`status`,
  publishedAt: { nullable: sql`published_at` },
  createdAt: sql`created_at`,
  updatedAt: sql`updated_at`,
};

export class ProductRepository {
  readonly #db: Db;
  readonly #catalog: Catalog;

  constructor(db: Db, catalog: Catalog) {
    this.#db = db;
    this.#catalog = catalog;
  }

  byIds(ids: readonly string[], audience: Audience): Promise<ProductRow[]> {
    return this.#db.select(ProductEntity, sql`where id in ${sql.list(ids)} and ${isSeenBy(audience)}`);
  }

  byIdsEvenIfDeleted(ids: readonly string[]): Promise<ProductRow[]> {
    return this.#db.select(ProductEntity, sql`where id in ${sql.list(ids)}`);
  }

  /** The next products in the order of their ids, deleted ones too. */
  after(id: string, limit: number): Promise<ProductRow[]> {
    return this.#db.select(ProductEntity, sql`where id > ${id} order by id limit ${limit}`);
  }

  byAnyKey({ ids, slugs, names, skus }: ParsedInputOf<typeof FindProducts>): Promise<ProductRow[]> {
    const live = sql`deleted_at is null`;
    return this.#db.select(
      ProductEntity,
      sql`where ${unindexed(live)} and id in (
        select id from products where id in ${sql.list(ids)}
        union select id from products where slug in ${sql.list(slugs)} and ${live}
        union select record_id from product_former_slugs where slug in ${sql.list(slugs)}
        union select id from products where name_key in ${sql.list(names.map(foldedKey))} and name in ${sql.list(names)} and ${live}
        union select product_id from product_variants where sku in ${sql.list(skus)} and ${live}
      ) order by id`,
    );
  }

  async idsAfter(after: string, limit: number): Promise<string[]> {
    const rows = await this.#db.all<{ id: string }>(
      sql`select id from products where id > ${after} and ${unindexed(sql`deleted_at is null`)} order by id limit ${limit}`,
    );
    return rows.map(({ id }) => id);
  }

  /** Products that have gone live, or whose sales have started or ended, with no event yet. */
  async idsDueBy(now: string, limit: number): Promise<string[]> {
    const rows = await this.#db.all<{ id: string }>(sql`select id from products where due_at <= ${now}
      union all select product_id from product_variants where due_at <= ${now} limit cast(${limit} as bigint)`);
    return [...new Set(rows.map(({ id }) => id))];
  }

  async list(filter: ProductFilter, paging: Paging, audience: Audience): Promise<Page<ProductRow>> {
    if (filter.found && paging.sort.length === 0)
      return this.#byRelevance(filter.found.table, filter, paging, audience);
    const { gather, walk } = conditionsOf(filter, audience, paging.sort[0]);
    const total = await this.#count(filter, audience);
    const isLong = total > fewMatches;
    const where = isLong ? walk : sql`id in (select id from products where ${gather})`;
    const select = (from?: { fromEndOf: number }) =>
      this.#db.select(ProductEntity, sql`where ${where} ${sortedPage(paging, sortColumns, ['createdAt'], from)}`, {
        aside: isLong,
      });

    // The database steps over every row before the page, so a late one is sought from the end.
    if (isLong && (paging.page.number - 1) * paging.page.size > total / 2) {
      const items = (await select({ fromEndOf: total })).reverse();
      // A write since the count would have moved the end, and a client that pages through would miss a product.
      if ((await this.#count(filter, audience)) === total) return { items, total };
    }
    return { items: await select(), total };
  }

  #count(filter: ProductFilter, audience: Audience): Promise<number> {
    const isFiltered = Object.values(filter).some((value) => value !== undefined);
    const isLookup = (filter.id ?? filter.slug ?? filter.sku) !== undefined;
    const count = async () => {
      const counting = sql`select ${countOf(filter, audience)} as total`;
      const [row] = await this.#db.all<{ total: number }>(counting, { aside: isFiltered && !isLookup });
      return row?.total ?? 0;
    };
    return isFiltered ? this.#catalog.remember(['products', filter], audience, count) : count();
  }

  async #byRelevance(
    found: Sql,
    filter: ProductFilter,
    { page }: Paging,
    audience: Audience,
  ): Promise<Page<ProductRow>> {
    const { walk } = conditionsOf({ ...filter, found: undefined }, audience);
    const order = sortedPage({ sort: ['score'], page }, { id: sql`id`, score: sql`score` });
    // One pass over the matches gives both the page and the total. An empty page leaves one row, with no id.
    const ranking = sql`
      with matches as materialized (
        select id, score from ${found} cross join products where id = record_id and ${unindexed(walk)}
      ) select id, total from (select count(*) as total from matches) as counted
      left join (select * from matches ${order}) as best on true order by score, id`;
    const rows = await this.#catalog.remember(['ranking', filter, page], audience, () =>
      this.#db.all<{ id: string | null; total: number }>(ranking, { aside: true }),
    );
    const ids = rows.flatMap(({ id }) => id ?? []);
    // One of them may have been withdrawn while they were ranked.
    const items = await this.#db.select(ProductEntity, sql`where id in ${sql.list(ids)} and ${unindexed(walk)}`);
    return { items: inOrderOf(ids, items), total: rows[0]?.total ?? 0 };
  }

  async add(products: readonly ProductRow[]): Promise<void> {
    await this.#db.insert(ProductEntity, products);
    await this.#link(products);
  }

  async update(product: ProductRow, { relink }: { readonly relink: boolean }): Promise<void> {
    const { id, ...values } = product;
    this.#db.noteChanges('products', [id], product.deletedAt ? 'removed' : 'changed');
    await this.#db.update(ProductEntity, values, sql`id = ${id}`);
    if (!relink) return;
    await this.#db.run(sql`delete from product_categories where product_id = ${id}`);
    await this.#db.run(sql`delete from product_tags where product_id = ${id}`);
    await this.#link([product]);
  }

  async #link(products: readonly ProductRow[]): Promise<void> {
    await this.#db.insert(
      ProductCategory,
      products.flatMap(({ id, categoryIds, status, publishedAt, createdAt }) =>
        categoryIds.map((categoryId) => ({ productId: id, categoryId, status, publishedAt, createdAt })),
      ),
    );
    await this.#db.insert(
      ProductTag,
      products.flatMap(({ id, tags }) =>
        [...new Map(tags.map((tag) => [foldedKey(tag), tag]))].map(([tagKey, tag]) => ({ productId: id, tagKey, tag })),
      ),
    );
  }
}
