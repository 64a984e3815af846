import fc from 'fast-check';
import { EnsureCategoryPaths, ListProducts, SaveProducts, UpdateCategory } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { clientOf } from '../http/client.ts';

async function categoriesIn(app) {
  const { createdIds } = await app.command(EnsureCategoryPaths, {
    paths: [['Home', 'Lamps', 'Desk'], ['Home', 'Rugs'], ['Garden']],
  });
  return createdIds;
}

test('each facet count is the total of the list that it leads to', async ({ app }) => {
  const product = fc.record({
    name: fc.constantFrom('Red lamp', 'Blue lamp', 'Red rug'),
    status: fc.constantFrom('published', 'published', 'draft'),
    brand: fc.constantFrom('Acme', 'ACME', 'Børge', null),
    tags: fc.subarray(['Sale', 'sale', 'New', 'Éco']),
    categoryIds: fc.subarray(await categoriesIn(app)),
    variants: fc.array(fc.record({ price: fc.integer({ min: 1, max: 50 }), stock: fc.nat(1) }), { maxLength: 2 }),
  });
  await app.command(SaveProducts, {
    products: JSON.parse(JSON.stringify(fc.sample(product, { seed: 7, numRuns: 60 }))),
  });
  const filters = fc.record(
    {
      search: fc.constantFrom('red', 'lamp'),
      brand: fc.constant('acme'),
      tag: fc.constant('new'),
      category: fc.constantFrom('home', 'lamps'),
      maxPrice: fc.constant(30),
      inStock: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  let checked = 0;

  const property = fc.asyncProperty(fc.constantFrom('anonymous', 'viewer'), filters, async (who, filter) => {
    const list = (more) => app.as(who).query(ListProducts, { ...filter, ...more });
    const { facets } = await list({ withFacets: true });
    const leads = [
      ...facets.categories.map(({ slug, count }) => [{ category: slug }, count]),
      ...facets.brands.map(({ value, count }) => [{ brand: value }, count]),
      ...facets.tags.map(({ value, count }) => [{ tag: value }, count]),
    ];
    for (const [more, count] of leads) expect((await list(more)).total, JSON.stringify(more)).toBe(count);
    const ends = await Promise.all(
      ['price', '-price'].map(
        async (key) => (await list({ maxPrice: undefined, sort: [key] })).items[0]?.price ?? null,
      ),
    );
    expect([facets.price.min, facets.price.max]).toEqual(ends);
    checked += leads.length;
  });

  await fc.assert(property, { seed: 8, numRuns: 25 });
  expect(checked).toBeGreaterThan(150);
});

test('facets are in meta when asked for, and show nothing of a draft', async ({ app }) => {
  const [home, garden, lamps, rugs] = await categoriesIn(app);
  await app.command(SaveProducts, {
    products: [
      {
        name: 'Lamp rug',
        status: 'published',
        brand: 'Acme',
        tags: ['New'],
        categoryIds: [lamps, rugs],
        variants: [{ price: '9.5' }],
      },
      { name: 'Secret lamp', brand: 'Hush', tags: ['Soon'], categoryIds: [garden], variants: [{ price: 99 }] },
    ],
  });
  const guest = clientOf(app.as('anonymous'));

  expect((await guest.get('/products?filter[search]=lamp')).body.meta).not.toHaveProperty('facets');
  expect((await guest.get('/products?filter[search]=lamp&withFacets=true')).body.meta.facets).toEqual({
    categories: [
      { id: home, slug: 'home', name: 'Home', parentId: null, count: 1 },
      { id: lamps, slug: 'lamps', name: 'Lamps', parentId: home, count: 1 },
      { id: rugs, slug: 'rugs', name: 'Rugs', parentId: home, count: 1 },
    ],
    brands: [{ value: 'Acme', count: 1 }],
    tags: [{ value: 'New', count: 1 }],
    price: { min: '9.50', max: '9.50' },
    variantPrice: { min: '9.50', max: '9.50' },
    options: [],
    inStock: 1,
    onSale: 0,
  });
});

test('the category facet follows a move and a new name at once', async ({ app }) => {
  const [, garden, lamps] = await categoriesIn(app);
  await app.command(SaveProducts, { products: [{ name: 'Lamp', categoryIds: [lamps] }] });
  const names = async () =>
    (await app.query(ListProducts, { withFacets: true })).facets.categories.map(({ name }) => name);

  expect(await names()).toEqual(['Home', 'Lamps']);
  await app.command(UpdateCategory, { id: lamps, parentId: garden });
  expect(await names()).toEqual(['Garden', 'Lamps']);
  await app.command(UpdateCategory, { id: lamps, name: 'Lights' });
  expect(await names()).toEqual(['Garden', 'Lights']);
});
