// Each function gives a `next` for the load generator. The right answers come from the catalog, and from no server.
import assert from 'node:assert/strict';
import { bytesOf } from './connection.js';
import { fetchFrom, plain } from './dialects.js';

/** A prime step visits them all, in no helpful order. */
function cycle(items) {
  let turn = 0;
  return () => items[(turn++ * 7919) % items.length];
}

const request = (asked, marker, check) => ({ bytes: bytesOf(asked), marker: Buffer.from(marker), check });
const expectedOf = (product) =>
  plain({ ...product, variants: product.variants.map(({ sku, cents }) => ({ sku, price: cents })) });

function products(catalog, { product: { ask, read } }) {
  return cycle(
    catalog
      .map(expectedOf)
      .map((right) => request(ask(right.slug), right.variants[0][0], (found) => assert.deepEqual(read(found), right))),
  );
}

function pages(catalog, { page: { ask, read } }) {
  const byName = catalog.map(expectedOf).sort((a, b) => (a.name < b.name ? -1 : 1));
  return cycle(
    Array.from({ length: catalog.length / 25 }, (_, at) => {
      const items = byName.slice(at * 25, at * 25 + 25);
      const check = (found) => assert.deepEqual(read(found), { items, total: catalog.length });
      return request(ask(at + 1), items[24].variants[0][0], check);
    }),
  );
}

/** None is a part or a form of another word of the catalog, so matching by word and by substring find the same products. */
const words = 'linen copper wool amber cedar slate shirt lamp bowl chair blanket kettle basket apron mirror'.split(' ');

/**
 * A word within a brand. Vendure lists every facet value of the matches, and Shelfline the hundred commonest of each
 * facet, so a broader search would give Vendure far more to send. The two rank differently, so any 25 matches will do.
 */
function searches(catalog, { search: { ask, read, totalField } }) {
  const questions = [...Map.groupBy(catalog, ({ brand }) => brand)].flatMap(([brand, ofBrand]) =>
    words.map((word) => ({
      word,
      brand,
      matches: ofBrand.filter(({ name, description }) => `${name} ${description}`.includes(word)),
    })),
  );
  return cycle(
    questions.map(({ matches, ...question }) =>
      request(ask(question), `"${totalField}":${matches.length}`, (found) => {
        const { slugs, total, tags } = read(found);
        const counts = {};
        for (const tag of matches.flatMap((product) => product.tags)) counts[tag] = (counts[tag] ?? 0) + 1;
        assert.deepEqual({ total, tags }, { total: matches.length, tags: counts });
        assert.equal(matches.filter(({ slug }) => slugs.includes(slug)).length, Math.min(25, total));
      }),
    ),
  );
}

let lastStock = 1000;

/** Each write sets a stock that the variant has never had. */
async function stockWrites(catalog, { product, setStock: { ask, read, stockField } }, url) {
  const ids = [];
  for (const { slug } of Array.from({ length: 50 }, cycle(catalog)))
    ids.push(product.variantId(await (await fetchFrom(url, product.ask(slug))).json()));
  const nextId = cycle(ids);
  return () => {
    const stock = ++lastStock;
    return request(ask(nextId(), stock), `"${stockField}":${stock}`, (found) => assert.equal(read(found), stock));
  };
}

export const mixShares = '60% products, 25% pages, 14% faceted searches and 1% changes of stock';

async function mix(catalog, dialect, url) {
  const shares = [
    [await stockWrites(catalog, dialect, url), 1],
    [products(catalog, dialect), 60],
    [pages(catalog, dialect), 25],
    [searches(catalog, dialect), 14],
  ];
  const nextKind = cycle(shares.flatMap(([next, share]) => Array(share).fill(next)));
  return () => nextKind()();
}

const requests = { product: products, page: pages, search: searches, mix };

/** What the load generator needs to put one kind of work on these servers, which share a store. */
export async function contender(work, catalog, dialect, ...servers) {
  const urls = servers.map(({ url }) => url);
  return { urls, next: await requests[work](catalog, dialect, urls[0]) };
}
