import { type Db, type Sql, sql } from 'shelfline';
import type { Catalog } from '../catalog.ts';
import type { Audience } from '../visibility.ts';

/** For each category, its own id and those of its descendants. */
type Subtrees = Readonly<Record<string, readonly string[]>>;

interface Placed {
  readonly categoryId: string;
  readonly id: string;
  /** How many products the category has in all. */
  readonly total: number;
}

/** A table of `(root_id, id, created_at)`: each product that a subtree holds, once. */
function members(subtrees: Subtrees, audience: Audience): Sql {
  const json = JSON.stringify(subtrees);
  const pairs = sql.byDialect({
    sqlite: sql`json_each(${json}) root cross join json_each(root.value) branch`,
    postgres: sql`json_each(${json}::json) root cross join json_array_elements_text(root.value) branch`,
  });
  // SQLite takes cross joins in the order written. The links go by the name that the visibility rule speaks of.
  return sql`(
    select distinct root.key as root_id, product_id as id, created_at
    from ${pairs} cross join product_categories products
    where category_id = branch.value and status <> 'deleted' and ${audience.sees}
  ) as members`;
}

/** Answers for the products of many categories in one statement. */
export class Shelves {
  readonly #db: Db;
  readonly #catalog: Catalog;

  constructor(db: Db, catalog: Catalog) {
    this.#db = db;
    this.#catalog = catalog;
  }

  /** A category that has no products is left out. */
  count(subtrees: Subtrees, audience: Audience): Promise<Record<string, number>> {
    return this.#catalog.remember(['shelves', subtrees], audience, async () => {
      const rows = await this.#db.all<{ id: string; total: number }>(
        sql`select root_id as id, count(*) as total from ${members(subtrees, audience)} group by root_id`,
        { aside: true },
      );
      return Object.fromEntries(rows.map(({ id, total }) => [id, total]));
    });
  }

  /** Each category's first products, in the order that a product list has by default. */
  first(limit: number, subtrees: Subtrees, audience: Audience): Promise<Placed[]> {
    return this.#catalog.remember(['first', limit, subtrees], audience, () =>
      this.#db.all<Placed>(
        sql`
        select root_id as "categoryId", id, total from (
          select root_id, id, count(*) over (partition by root_id) as total,
            row_number() over (partition by root_id order by created_at, id) as place
          from ${members(subtrees, audience)}
        ) as ranked where place <= ${limit} order by place`,
        { aside: true },
      ),
    );
  }
}
