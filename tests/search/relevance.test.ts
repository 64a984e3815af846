import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { ListProducts, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const folder = process.env.SHELFLINE_REAL_DATA;

const gainOf = (hits) => hits.reduce((sum, isHit, rank) => sum + Number(isHit) / Math.log2(rank + 2), 0);

// The pairs are from Wayfair's WANDS, labelled by Wayfair's annotators.
test.skipIf(!folder)("shoppers' queries find what they meant", async ({ app, annotate }) => {
  const pairs = parse(readFileSync(join(folder, 'search/wands.csv')), { columns: true });
  const names = [...new Set(pairs.map(({ name }) => name))];
  for (let start = 0; start < names.length; start += 1000)
    await app.command(SaveProducts, { products: names.slice(start, start + 1000).map((name) => ({ name })) });
  const queries = Map.groupBy(
    pairs.filter(({ target }) => target === 'Relevant'),
    ({ query }) => query,
  );

  let ndcg = 0;
  let empty = 0;
  for (const [q, relevantPairs] of queries) {
    const relevant = new Set(relevantPairs.map(({ name }) => name.trim()));
    const { items } = await app.query(ListProducts, { q, page: { size: 10 } });
    ndcg += gainOf(items.map(({ name }) => relevant.has(name))) / gainOf(Array(Math.min(relevant.size, 10)).fill(true));
    if (items.length === 0) empty++;
  }

  await annotate(`nDCG@10 ${(ndcg / queries.size).toFixed(4)}; ${empty} of ${queries.size} queries empty`);
  expect(ndcg / queries.size).toBeGreaterThanOrEqual(0.37);
  expect(empty / queries.size).toBeLessThanOrEqual(0.02);
});
