import { isDeepStrictEqual } from 'node:util';
import { runSql } from '../support/scratch.ts';
import { materials } from './writers.ts';

const pageSize = 20;
/** A facet lists no more values than this. */
const maxValues = 100;
const parsed = (json) => (typeof json === 'string' ? JSON.parse(json) : json);
const compare = (a, b) => Number(a > b) - Number(a < b);

/** The live products, straight from the tables. The load gives each one variant, and no sales or schedules. */
async function productsIn(database) {
  const categories = await runSql(database, 'select id, slug, parent_id from categories where deleted_at is null');
  const byId = new Map(categories.map((category) => [category.id, category]));
  const pathOf = (id) => (byId.has(id) ? [byId.get(id).slug, ...pathOf(byId.get(id).parent_id)] : []);
  const rows = await runSql(
    database,
    `select p.id, name, name_key, description, brand, tags, category_ids, status, listed, p.created_at, price, stock
     from products p left join product_variants v on v.product_id = p.id and v.deleted_at is null
     where p.deleted_at is null`,
  );
  return rows.map((row) => ({
    ...row,
    price: Number(row.price),
    isPublic: row.status === 'published' && Boolean(row.listed),
    inStock: row.stock === null || row.stock > 0,
    words: `${row.name} ${row.description}`.split(/\W+/),
    brands: row.brand ? [row.brand] : [],
    tags: parsed(row.tags),
    categories: parsed(row.category_ids).flatMap(pathOf),
  }));
}

/** Each is a query, the products that it lets through, and the column that it sorts by. */
function listsOf(products, turn) {
  const word = materials[turn % materials.length];
  const category = products.findLast(({ categories }) => categories.length > 0)?.categories.at(-1) ?? 'none';
  return [
    ['sort=createdAt', () => true, 'created_at'],
    ['sort=name&filter[brand]=Maker+1', ({ brand }) => brand === 'Maker 1', 'name_key'],
    ['sort=price&filter[inStock]=false', ({ inStock }) => !inStock, 'price'],
    [`sort=name&filter[category]=${category}`, ({ categories }) => categories.includes(category), 'name_key'],
    [`sort=price&filter[q]=${word}`, ({ words }) => words.includes(word), 'price'],
    ['sort=name&filter[search]=item', ({ words }) => words.includes('item'), 'name_key'],
  ];
}

function facetFaults(facets, products) {
  const faults = [];
  for (const name of ['brands', 'tags', 'categories']) {
    const counts = Map.groupBy(
      products.flatMap((product) => product[name]),
      (value) => value,
    );
    const isRight = ({ slug, value = slug, count }) => counts.get(value)?.length === count;
    if (facets[name].length !== Math.min(counts.size, maxValues) || !facets[name].every(isRight))
      faults.push(`the facet ${name} differs from the tables`);
  }
  if (facets.inStock !== products.filter(({ inStock }) => inStock).length)
    faults.push('the facet inStock differs from the tables');
  return faults;
}

/** Each list is checked by its total and its last page, which any misplaced or missing product before it shifts. */
async function faultsOf(get, products, turn) {
  const faults = facetFaults((await get('withFacets=true&page[size]=1')).meta.facets, products);
  for (const [query, passes, column] of listsOf(products, turn)) {
    const sorted = products.filter(passes).sort((a, b) => compare(a[column], b[column]) || compare(a.id, b.id));
    const number = Math.max(1, Math.ceil(sorted.length / pageSize));
    const { data, meta } = await get(`${query}&page[size]=${pageSize}&page[number]=${number}`);
    const expected = sorted.slice((number - 1) * pageSize).map(({ id }) => id);
    if (meta.total !== sorted.length) faults.push(`the total of ${query} is ${meta.total}, not ${sorted.length}`);
    else if (
      !isDeepStrictEqual(
        data.map(({ id }) => id),
        expected,
      )
    )
      faults.push(`the page of ${query} differs from the tables`);
  }
  return faults;
}

/** Compares each server's lists, totals, facets and searches with the tables, for staff and for the public. */
export async function readModelFaults(database, servers, turn = 0) {
  const head = async () => (await runSql(database, 'select max(seq) as seq from kernel_changes'))[0].seq;
  for (;;) {
    const before = await head();
    const products = await productsIn(database);
    const faults = [];
    for (const [at, server] of servers.entries()) {
      const path = (query) => `products?fields[products]=name&${query}`;
      const asStaff = async (query) => (await server.get(path(query))).body;
      const asPublic = async (query) => (await fetch(`${server.url}/api/v1/${path(query)}`)).json();
      const listed = products.filter(({ isPublic }) => isPublic);
      const found = [
        ...(await faultsOf(asStaff, products, turn)).map((fault) => `for staff, ${fault}`),
        ...(await faultsOf(asPublic, listed, turn + 1)).map((fault) => `for the public, ${fault}`),
      ];
      faults.push(...found.map((fault) => `server ${at + 1}: ${fault}`));
    }
    // An import that a restart has resumed may commit between the two readings.
    if (faults.length === 0 || (await head()) === before) return faults;
  }
}
