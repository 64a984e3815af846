import {
  CreateCategory,
  DeleteCategory,
  GetCategoriesBySlugs,
  GetCategoryBySlug,
  RestoreCategory,
  Slug,
  UpdateCategory,
} from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

test.for([
  ['ملابس رجالية', 'ملابس-رجالية'],
  ['हिन्दी किताबें', 'हिन्दी-किताबें'],
  ['เสื้อผ้าเด็ก', 'เสื้อผ้าเด็ก'],
  ['Żółte Łóżka', 'żółte-łóżka'],
  ['ペット・ペット用品', 'ペット-ペット用品'],
  ['Cre\u0300me', 'crème'],
  ["Men's Shoes & Boots", 'mens-shoes-boots'],
  ['İstanbul', 'istanbul'],
  ['❤️ !!!', 'category'],
])('the name %s gets the slug %s', async ([name, slug], { app }) => {
  const category = await app.create(categoryFactory, { name });

  expect(category.slug).toBe(slug);
  expect(await app.query(GetCategoryBySlug, { slug: slug.normalize('NFD') })).toEqual(category);
});

test('a name that expands when normalised still gets a valid slug', async ({ app }) => {
  const twins = await app.createMany(categoryFactory, 2, { name: 'ﷺ'.repeat(190) });

  expect(twins.map(({ slug }) => Slug.safeParse(slug).success)).toEqual([true, true]);
});

test('repeated names are numbered, and a slug that is asked for must be free', async ({ app }) => {
  const all = await app.createMany(categoryFactory, 12, { name: 'Sale' });

  expect(all.map(({ slug }) => slug)).toEqual(['sale', ...all.slice(1).map((_, index) => `sale-${index + 2}`)]);
  await expect(app.create(categoryFactory, { slug: 'SALE' })).rejects.toMatchObject({
    kind: 'conflict',
    problems: [{ path: ['slug'] }],
  });
});

test('a rename keeps the slug, and every former slug still finds the category', async ({ app }) => {
  const { id } = await app.create(categoryFactory, { name: 'Lamps' });

  expect(await app.command(UpdateCategory, { id, name: 'Lights' })).toMatchObject({ slug: 'lamps' });
  await app.command(UpdateCategory, { id, slug: 'lights' });
  await app.command(UpdateCategory, { id, slug: 'lighting' });

  for (const slug of ['lamps', 'lights'])
    expect(await app.query(GetCategoryBySlug, { slug })).toMatchObject({ id, slug: 'lighting' });
});

test('a former slug is taken over only by asking for it', async ({ app }) => {
  const { id } = await app.create(categoryFactory, { name: 'Lamps' });
  await app.command(UpdateCategory, { id, slug: 'lights' });

  expect(await app.create(categoryFactory, { name: 'Lamps' })).toMatchObject({ slug: 'lamps-2' });
  const heir = await app.create(categoryFactory, { slug: 'lamps' });
  expect(await app.query(GetCategoryBySlug, { slug: 'lamps' })).toEqual(heir);
});

test("a deleted record's slug is free, and restoring it then finds another", async ({ app }) => {
  const old = await app.create(categoryFactory, { name: 'Lamps' });
  await app.command(DeleteCategory, { id: old.id });
  await expect(app.query(GetCategoryBySlug, { slug: 'lamps' })).rejects.toMatchObject({ kind: 'notFound' });

  expect(await app.create(categoryFactory, { name: 'Lamps' })).toMatchObject({ slug: 'lamps' });
  expect(await app.command(RestoreCategory, { id: old.id })).toMatchObject({ slug: 'lamps-2' });
});

test('several slugs are looked up at once, present or former, and a deleted category is not found', async ({ app }) => {
  const [lamps, rugs, gone] = await Promise.all(
    ['Lamps', 'Rugs', 'Gone'].map((name) => app.command(CreateCategory, { name })),
  );
  await app.command(UpdateCategory, { id: lamps.id, slug: 'lights' });
  await app.command(DeleteCategory, { id: gone.id });
  const found = async (...slugs) => (await app.query(GetCategoriesBySlugs, { slugs })).map(({ id }) => id).sort();

  expect(await found('lamps', 'RUGS', 'gone', 'none')).toEqual([lamps.id, rugs.id].sort());
  expect(await found('lamps', 'lights')).toEqual([lamps.id]);
  expect(await found()).toEqual([]);
});
