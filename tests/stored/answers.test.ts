import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ImportFile } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchSchema, scratchSqlite } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';
import { answerOf, staffKey } from './answer.ts';

// `record-answers.ts` made these files, with the release that each is named after.
const folder = join(import.meta.dirname, 'answers');
const releases = readdirSync(folder).flatMap((name) => /^(.*)\.db\.gz$/.exec(name)?.[1] ?? []);
const unpack = (name) => gunzipSync(readFileSync(join(folder, `${name}.gz`)));

/** A search keeps its matches, but how it ranks them is free to improve. */
const isRanked = (path) => path.includes('filter[search]') && !path.includes('sort=');

/** The store in the kind of database that the suite is run on. */
async function storeOf(release) {
  const file = scratchSqlite();
  writeFileSync(file, unpack(`${release}.db`));
  if (!process.env.SHELFLINE_TEST_POSTGRES) return file;
  const schema = scratchSchema();
  expect(await shopOn(file).run(['copy', '--to', schema]).ended).toMatchObject({ status: 0 });
  return schema;
}

test.for(releases)('a store written by version %s gives the answers that it gave then', async (release) => {
  const { url } = await shopOn(await storeOf(release), { SHELFLINE_ADMIN_KEY: staffKey }).serve();
  const recorded = JSON.parse(unpack(`${release}.json`));
  expect(recorded.length).toBeGreaterThan(300);

  // An object may have gained members. A list must have the same items, in the same order.
  for (const { path, asStaff, answer } of recorded) {
    const given = await answerOf(url, path, asStaff);
    if (isRanked(path)) for (const { body } of [given, answer]) body.data?.sort((a, b) => (a.id < b.id ? -1 : 1));
    expect.soft(given, `${path} for ${asStaff ? 'staff' : 'the public'}`).toMatchObject(answer);
    if (!asStaff) expect.soft(JSON.stringify(given), path).not.toContain('"properties"');
  }
});

/** All that an export holds: the catalog without its ids and its times of change. */
async function catalogOf({ http }) {
  const { data, included } = (await http.get('/api/v1/products?include=variants,categories&sort=slug')).body;
  const valuesOf = ({ attributes: { createdAt, updatedAt, ...values } }) => values;
  const linked = ({ data }) => data.map(({ id }) => valuesOf(included.find((record) => record.id === id)));
  return data.map((product) => ({
    ...valuesOf(product),
    variants: linked(product.relationships.variants),
    categories: linked(product.relationships.categories),
  }));
}

test.for(releases)(
  'an export of version %s matches its own store, and rebuilds it in an empty one',
  async (release, { start }) => {
    const file = { open: () => [unpack(`${release}.csv`)] };
    const [upgraded, empty] = [await start({ config: { database: await storeOf(release) } }), await start()];
    const catalog = await catalogOf(upgraded);
    expect(catalog).toHaveLength(9);

    expect((await empty.command(ImportFile, { file })).products).toEqual({ created: 9, updated: 0, unchanged: 0 });
    // Version 0.1.0 let names and tags hold tabs and line breaks. An upgrade keeps them, and an import makes them spaces.
    const asNew = (product) =>
      product.slug === 'two-column-poster' ? { ...product, name: 'Two column poster', tags: ['a b'] } : product;
    expect(await catalogOf(empty)).toEqual(catalog.map(asNew));
    expect((await upgraded.command(ImportFile, { file })).products).toEqual({ created: 0, updated: 1, unchanged: 8 });
    expect(await catalogOf(upgraded)).toEqual(catalog.map(asNew));
  },
);
