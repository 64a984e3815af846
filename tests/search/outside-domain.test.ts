import { Database, defineDomain, defineReadModel, defineScope, SearchIndex, sql } from 'shelfline';
import { anyone, command, ListProducts, query, UpdateProduct } from 'shelfline/contracts';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { ProductRepository } from '../../domains/products/repositories/products.ts';

const Texts = z.array(z.string());
const PutRecipes = command('recipes.put', {
  permission: anyone,
  input: z.object({ ids: Texts, title: z.string() }),
  output: z.void(),
});
const finding = { permission: anyone, input: z.object({ q: z.string() }), output: Texts };
const FindInModel = query('recipes.findInModel', finding);
const FindInIndex = query('recipes.findInIndex', finding);

/** A domain with a read model and a `SearchIndex`. `source` counts its whole loads, and can be made to fail. */
async function startRecipes(start) {
  const source = { loads: 0, failing: undefined };
  const reading = (db, part, shape) => async (ids) => {
    if (source.failing === part) throw new Error(`Cannot read ${part}`);
    return (await db.all(sql`select id, title from recipes where id in (${sql.join(ids)})`)).map(shape);
  };
  const readModel = defineReadModel({
    type: 'recipes',
    load: ({ db }) => ({
      async idsAfter(after, limit) {
        if (after === '') source.loads++;
        return (await db.all(sql`select id from recipes where id > ${after} order by id limit ${limit}`)).map(
          ({ id }) => id,
        );
      },
      records: reading(db, 'records', ({ id }) => ({ id, deleted: false, publicFrom: '2000-01-01T00:00:00Z' })),
      texts: reading(db, 'texts', (row) => row),
    }),
  });
  const { scope, handle } = defineScope({ name: 'recipes', services: { db: Database, readModel } });
  const indexOf = (db) => new SearchIndex(db, 'recipe_search');
  const tables = (dialect) =>
    `create table recipes (id text primary key, title text); ${SearchIndex.tables('recipe_search', dialect)}`;
  const recipes = defineDomain({
    ...scope,
    migrations: [{ name: '001-create', up: (db) => db.script(tables(db.dialect)) }],
    handlers: [
      handle(PutRecipes, async ({ ids, title }, { db }) => {
        await db.run(sql`insert into recipes values ${sql.join(ids.map((id) => sql`(${id}, ${title})`))}
          on conflict (id) do update set title = excluded.title`);
        await indexOf(db).put(ids.map((id) => ({ id, title })));
        db.noteChanges('recipes', ids);
      }),
      handle(FindInModel, ({ q }, context) =>
        context.readModel.read(
          context,
          { isStaff: false, q },
          (view) => view.list({ sort: [], defaultSort: [], page: { number: 1, size: 1000 } }).ids,
        ),
      ),
      handle(FindInIndex, async ({ q }, { db }) =>
        (await db.all(sql`select record_id from ${indexOf(db).matches(q)} order by score`)).map((row) => row.record_id),
      ),
    ],
  });
  return { source, app: await start({ domains: [recipes], only: ['recipes'] }) };
}

test("SearchIndex finds an outside domain's records on the database's own engine", async ({ start }) => {
  const { app } = await startRecipes(start);
  await app.command(PutRecipes, { ids: ['a'], title: 'Crème brûlée' });
  await app.command(PutRecipes, { ids: ['b'], title: 'Creme caramel' });
  const find = async (q) => (await app.query(FindInIndex, { q })).sort();

  expect([await find('crem'), await find('creme BRULEE'), await find('"*')]).toEqual([['a', 'b'], ['a'], []]);
  await app.command(PutRecipes, { ids: ['a'], title: 'Custard' });
  expect([await find('creme'), await find('custard')]).toEqual([['b'], ['a']]);
});

test.for(['records', 'texts'])('a read after %s failed to load tries again', async (part, { start }) => {
  const { app, source } = await startRecipes(start);

  for (const title of ['soup', 'stew']) {
    await app.command(PutRecipes, { ids: ['a'], title });
    source.failing = part;
    await expect(app.query(FindInModel, { q: title })).rejects.toThrow(`Cannot read ${part}`);
    source.failing = undefined;
    expect(await app.query(FindInModel, { q: title })).toEqual(['a']);
  }
});

test('a model that has been much rewritten is loaded afresh, and answers rightly throughout', async ({ start }) => {
  const { app, source } = await startRecipes(start);
  const ids = Array.from({ length: 600 }, (_, n) => String(1000 + n));

  for (let round = 1; round <= 9; round++) {
    await app.command(PutRecipes, { ids, title: `Batch ${round}` });
    expect(await app.query(FindInModel, { q: `${round}` })).toEqual(ids);
    expect(await app.query(FindInModel, { q: `${round - 1}` })).toEqual([]);
  }
  expect(source.loads).toBe(2);
});

test('a product that is withdrawn after the model has answered is not shown', async ({ app }) => {
  const [kept, withdrawn] = await app.createMany(productFactory.published(), 2);
  const [asked, written] = [Promise.withResolvers(), Promise.withResolvers()];
  const { byIds } = ProductRepository.prototype;
  const spy = vi.spyOn(ProductRepository.prototype, 'byIds').mockImplementationOnce(async function (...given) {
    asked.resolve(given[0]);
    await written.promise;
    return byIds.apply(this, given);
  });
  onTestFinished(() => spy.mockRestore());

  const listing = app.as('anonymous').query(ListProducts, {});
  expect(await Promise.race([asked.promise, listing])).toEqual([kept.id, withdrawn.id]);
  await app.command(UpdateProduct, { id: withdrawn.id, status: 'draft' });
  written.resolve();

  expect((await listing).items).toMatchObject([{ id: kept.id }]);
});
