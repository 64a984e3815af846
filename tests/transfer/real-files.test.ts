import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'shelfline/testing';
import { describe, expect } from 'vitest';
import { contents, rowsOf } from './exports.ts';
import { counts, expectNoChange, importing } from './files.ts';
import { expectSamePosts, postAt, slugsOf } from './wxr.ts';

const folder = process.env.SHELFLINE_REAL_DATA;

/** Imports the file twice, and gives a reader of the public API. */
async function imported(app, path, [products, variants, categories], unlisted = 0) {
  const bytes = readFileSync(join(folder, path));
  const report = await importing(app, bytes);
  expect(report).toMatchObject({
    errors: [],
    products: counts(products),
    variants: counts(variants),
    categories: counts(categories),
  });
  await expectNoChange(app, bytes);

  const { http } = app.as('anonymous');
  const get = async (url) => (await http.get(`/api/v1/${url}`)).body;
  const totals = [];
  for (const type of ['products', 'variants', 'categories']) totals.push((await get(type)).meta.total);
  expect(totals).toEqual([products - unlisted, variants - unlisted, categories]);
  return { report, get };
}

const attributes = (records) => records.map((record) => record.attributes);

describe.skipIf(!folder)('real files', () => {
  test("WooCommerce's sample", async ({ app }) => {
    const { get } = await imported(app, 'woocommerce/sample.csv', [18, 23, 6], 1);

    expect(attributes((await get('variants?filter[sku]=woo-single')).data)).toMatchObject([
      { price: '2.00', compareAtPrice: '3.00' },
    ]);
  });

  test("WordPress's theme test blog", async ({ app }) => {
    const file = readFileSync(join(folder, 'wordpress/theme-test.xml'));
    app.clock.set('2026-01-01T00:00:00Z');

    expect(await importing(app, file)).toMatchObject({ errors: [], posts: counts(58), leftOut: { pages: 21 } });
    expect(await slugsOf(app.as('anonymous'))).toHaveLength(55);
    expect((await postAt(app, 'post-format-video-youtube')).content).toContain('<iframe src="https://www.youtube.com/');
    await expectSamePosts(app, file);
  });

  test('a French WooCommerce shop', async ({ app }) => {
    const { get } = await imported(app, 'woocommerce/french.csv', [97, 344, 7]);

    expect(attributes((await get('variants?filter[sku]=1005006783156014-apricot-xl')).data)).toMatchObject([
      { price: '27.90', compareAtPrice: '39.90' },
    ]);
    const [dress] = (await get('variants?filter[sku]=1005006783156014-apricot-xl&include=product')).included;
    expect(dress.attributes.options).toEqual([{ name: 'Taille', values: ['S', 'M', 'L', 'XL', 'XXL', 'XXXL'] }]);
  });

  test("the variants of Shopify's fashion shop carry their pictures", { timeout: 120_000 }, async ({ app }) => {
    const file = readFileSync(join(folder, 'shopify/fashion.csv'));
    await importing(app, file);

    const pictures = (await contents(app)).products.flatMap(({ variants }) =>
      variants.flatMap(({ image }) => image?.url ?? []),
    );
    expect(pictures).not.toEqual([]);
    expect(pictures).toEqual(rowsOf(file).flatMap((row) => row['Variant Image'] || []));
  });

  test("Shopify's jewelry", async ({ app }) => {
    const { get } = await imported(app, 'shopify/jewelry.csv', [20, 23, 3]);

    const { included } = await get('products/by-slug/chain-bracelet?include=variants');
    expect(attributes(included).find(({ options }) => options.Color === 'Blue')).toMatchObject({
      price: '42.99',
      compareAtPrice: '44.99',
    });
  });

  test("Shopify's fashion", async ({ app }) => {
    const { get, report } = await imported(app, 'shopify/fashion.csv', [997, 3684, 64]);

    expect(attributes((await get('variants?filter[sku]=30235')).data)).toMatchObject([{ price: '78.00' }]);
    expect(report.warnings.filter(({ column }) => column === 'Variant SKU')).toHaveLength(8);
  });

  test("Shopify's newer headers", async ({ app }) => {
    const { get } = await imported(app, 'shopify/new-headers.csv', [2, 15, 7]);

    expect(attributes((await get('variants?filter[sku]=HRM-EBK-KND')).data)).toMatchObject([{ price: '9.99' }]);
  });

  test("Google's taxonomy in English", async ({ app }) => {
    const { get } = await imported(app, 'taxonomy/google.en-US.txt', [0, 0, 5582]);

    expect((await get('categories?filter[parent]=null')).meta.total).toBe(21);
    expect((await get('categories?sort=-depth')).data[0].attributes.depth).toBe(6);
  });

  test("Google's taxonomy in Japanese", async ({ app }) => {
    const { get } = await imported(app, 'taxonomy/google.ja-JP.txt', [0, 0, 5442]);

    const roots = attributes((await get('categories/tree')).data);
    const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children)]);
    const letters = (text) => text.normalize('NFKC').toLowerCase().replace(/\P{L}/gu, '');
    expect([roots.length, all(roots).length]).toEqual([21, 5442]);
    expect(all(roots).filter(({ name, slug }) => letters(name) !== letters(slug))).toEqual([]);
  });
});
