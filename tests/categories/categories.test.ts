import {
  CategoryCreated,
  CategoryUpdated,
  CreateCategory,
  DeleteCategory,
  EnsureCategoryPaths,
  GetCategoriesByIds,
  GetCategoryAncestors,
  GetCategoryBySlug,
  GetCategorySubtreeIds,
  GetCategoryTree,
  ListCategories,
  RestoreCategory,
  UpdateCategory,
} from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';

const unknownId = '00000000-0000-4000-8000-000000000000';
const outline = (nodes) =>
  nodes.map(({ name, children }) => (children.length ? `${name}(${outline(children)})` : name)).join(' ');
const treeOf = async (app, input = {}) => outline(await app.query(GetCategoryTree, input));

/** Creates paths such as 'A/B', and gives the id of each by its last name. */
async function plant(app, ...paths) {
  const names = paths.map((path) => path.split('/'));
  const found = await app.command(EnsureCategoryPaths, { paths: names });
  return Object.fromEntries(names.flatMap((path, i) => path.map((name, level) => [name, found.paths[i][level]])));
}

test('a new category gets a slug, a depth and the last place', async ({ app }) => {
  const { Home } = await plant(app, 'Home/Rugs');

  const lamps = await app.command(CreateCategory, { name: '  Desk Lamps ', parentId: Home });

  expect(lamps).toMatchObject({ name: 'Desk Lamps', slug: 'desk-lamps', depth: 1, position: 1, icon: null });
  expect(await app.query(GetCategoryBySlug, { slug: 'desk-lamps' })).toEqual(lamps);
  expect(app.published(CategoryCreated).at(-1)).toMatchObject({
    id: lamps.id,
    changes: { name: { from: null, to: 'Desk Lamps' } },
  });
});

test('categories come back in the order asked, without those that do not exist', async ({ app }) => {
  const [a, b, c] = await app.createMany(categoryFactory, 3);

  expect(await app.query(GetCategoriesByIds, { ids: [c.id, unknownId, a.id, b.id] })).toEqual([c, a, b]);
});

test('a move carries its descendants', async ({ app }) => {
  const { B, C, D, Y } = await plant(app, 'A/B/C/D', 'X/Y');

  await app.command(UpdateCategory, { id: B, parentId: Y });

  expect(await treeOf(app)).toBe('A X(Y(B(C(D))))');
  expect((await app.query(GetCategoriesByIds, { ids: [B, C, D] })).map(({ depth }) => depth)).toEqual([2, 3, 4]);
  const { [D]: ancestors } = await app.query(GetCategoryAncestors, { ids: [D] });
  expect(ancestors.items.map(({ name }) => name)).toEqual(['X', 'Y', 'B', 'C']);
});

test('a category cannot move under itself, a descendant, or a parent that does not exist', async ({ app }) => {
  const { A, C } = await plant(app, 'A/B/C');

  for (const [parentId, kind] of [
    [A, 'invalid'],
    [C, 'invalid'],
    [unknownId, 'notFound'],
  ]) {
    await expect(app.command(UpdateCategory, { id: A, parentId })).rejects.toMatchObject({
      kind,
      problems: [{ path: ['parentId'] }],
    });
  }
  expect(await treeOf(app)).toBe('A(B(C))');
});

test('two concurrent moves cannot make a cycle', async ({ app }) => {
  const { A, B } = await plant(app, 'A', 'B');

  const moves = await Promise.allSettled([
    app.command(UpdateCategory, { id: A, parentId: B }),
    app.command(UpdateCategory, { id: B, parentId: A }),
  ]);

  expect(moves.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  expect(await treeOf(app)).toBe('B(A)');
});

test('an update that changes nothing publishes nothing and keeps updatedAt', async ({ app }) => {
  const category = await app.create(categoryFactory);
  app.clock.advance({ hours: 1 });

  expect(await app.command(UpdateCategory, { id: category.id, name: category.name, position: 7 })).toEqual(category);
  expect(app.published(CategoryUpdated)).toEqual([]);
});

test('the tree narrows by root and depth', async ({ app }) => {
  await plant(app, 'A/B/C/D', 'X');

  expect(await treeOf(app, { maxDepth: 0 })).toBe('A X');
  expect(await treeOf(app, { maxDepth: 1 })).toBe('A(B) X');
  expect(await treeOf(app, { root: 'b', maxDepth: 1 })).toBe('B(C)');
  await expect(treeOf(app, { root: 'nowhere' })).rejects.toMatchObject({ kind: 'notFound' });
});

test('a tree takes 1,000 levels and refuses more, by creation or by a move', async ({ app }) => {
  const { paths } = await app.command(EnsureCategoryPaths, {
    paths: [Array.from({ length: 1000 }, (_, i) => `L${i}`), ['P', 'Q']],
  });
  const [chain, [pair]] = paths;

  await expect(app.command(CreateCategory, { name: 'Deep', parentId: chain[999] })).rejects.toThrow('1000 levels');
  await expect(app.command(UpdateCategory, { id: pair, parentId: chain[998] })).rejects.toThrow('1000 levels');
  expect(await app.command(UpdateCategory, { id: pair, parentId: chain[997] })).toMatchObject({ depth: 998 });
});

test('a category with subcategories cannot be deleted, nor one restored under a deleted parent', async ({ app }) => {
  const { A, B } = await plant(app, 'A/B');

  await expect(app.command(DeleteCategory, { id: A })).rejects.toThrow(/subcategories \(1\)/);
  await app.command(DeleteCategory, { id: B });
  await app.command(DeleteCategory, { id: A });
  await expect(app.command(RestoreCategory, { id: B })).rejects.toMatchObject({ kind: 'conflict' });
  await app.command(RestoreCategory, { id: A });
  await app.command(RestoreCategory, { id: B });

  expect(await treeOf(app)).toBe('A(B)');
});

test('only staff list deleted categories', async ({ app }) => {
  const { A } = await plant(app, 'A', 'B');
  await app.command(DeleteCategory, { id: A });

  expect(await app.as('viewer').query(ListCategories, { deleted: true })).toMatchObject({
    total: 1,
    items: [{ id: A }],
  });
  await expect(app.as('anonymous').query(ListCategories, { deleted: true })).rejects.toMatchObject({
    kind: 'unauthenticated',
  });
});

test('the list filters by parent, name and part of a name', async ({ app }) => {
  const { Food } = await plant(app, 'Food/Crème fraîche', 'Food/100% juice', 'Toys');
  const names = async (input) => (await app.query(ListCategories, input)).items.map(({ name }) => name);

  expect(await names({ parent: null })).toEqual(['Food', 'Toys']);
  expect(await names({ parent: Food, sort: ['name'] })).toEqual(['100% juice', 'Crème fraîche']);
  expect(await names({ name: 'TOYS' })).toEqual(['Toys']);
  expect(await names({ search: 'creme' })).toEqual(['Crème fraîche']);
  expect(await names({ search: '%' })).toEqual(['100% juice']);
});

test.for([['name'], ['-name'], ['createdAt'], ['-depth']])(
  'paging over tied %s neither repeats nor skips',
  async (sort, { app }) => {
    const all = await app.createMany(categoryFactory, 23, { name: 'Same' });

    const seen = [];
    for (let number = 1; number <= 5; number++) {
      seen.push(...(await app.query(ListCategories, { sort, page: { number, size: 5 } })).items.map(({ id }) => id));
    }

    expect(seen.toSorted()).toEqual(all.map(({ id }) => id).toSorted());
  },
);

test('paths match on parent and name, never on slug', async ({ app }) => {
  const paths = [
    ['Code', 'C'],
    ['Code', 'C++'],
    ['Code', 'C#'],
    ['Music', 'C'],
  ];

  const first = await app.command(EnsureCategoryPaths, { paths });
  const second = await app.command(EnsureCategoryPaths, { paths });

  expect(first.createdIds).toHaveLength(6);
  expect(second).toEqual({ paths: first.paths, createdIds: [] });
  expect(await treeOf(app)).toBe('Code(C C++ C#) Music(C)');
});

test('categories runs alone', async ({ start }) => {
  const app = await start({ only: ['categories'] });
  await app.create(categoryFactory);

  const { body } = await app.http.get('/api/v1/categories');

  expect(body.data[0].attributes).not.toHaveProperty('productsCount');
  expect((await app.http.get('/api/v1/products')).status).toBe(404);
});

test("a subtree follows another instance's write, and forgets one that was rolled back", async ({ start }) => {
  const options = { only: ['categories'], config: { database: scratchDatabase() } };
  const [app, other] = [await start(options), await start(options)];
  const { A } = await plant(app, 'A');
  const sizeOfA = async () => (await app.query(GetCategorySubtreeIds, { ids: [A] }))[A].length;
  const sizes = [await sizeOfA()];

  await plant(other, 'A/B');
  sizes.push(await sizeOfA());
  const undone = app.transaction(async () => {
    await plant(app, 'A/C');
    sizes.push(await sizeOfA());
    throw new Error('undo');
  });
  await expect(undone).rejects.toThrow('undo');

  expect([...sizes, await sizeOfA()]).toEqual([1, 2, 3, 2]);
});
