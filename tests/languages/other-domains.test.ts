import {
  Database,
  defineDomain,
  defineEntity,
  defineFormerSlugs,
  defineResource,
  defineScope,
  defineSlugs,
  newRecord,
  p,
  recordColumns,
  sql,
} from 'shelfline';
import * as c from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { upload } from '../media/old-shop.ts';
import { shopIn } from './shop.ts';

const { z, anyone } = c;
const fields = { name: c.line(100), story: c.Html.nullable(), productId: c.Id };
const Maker = z.object({ ...c.recordFields, ...fields, slug: c.Slug });
const permission = c.permission('makers.write', 'editor');
const List = c.query('makers.list', { permission: anyone, input: c.listInput({}, ['name']), output: c.pageOf(Maker) });
const ByIds = c.query('makers.byIds', { permission: anyone, input: c.ByIds, output: z.array(Maker) });
const BySlug = c.query('makers.bySlug', { permission: anyone, input: c.BySlug, output: Maker });
const Create = c.command('makers.create', { permission, input: z.strictObject(fields), output: Maker });
const Revise = c.command('makers.revise', { permission, input: c.Revisions, output: z.void() });

const entity = defineEntity({
  name: 'Maker',
  tableName: 'makers',
  properties: { ...recordColumns, name: p.text(), slug: p.text(), story: p.text().nullable(), productId: p.text() },
});
const former = defineFormerSlugs('FormerMakerSlug', 'maker_slugs');
const { scope, handle } = defineScope({
  name: 'makers',
  services: { db: Database, slugs: defineSlugs('makers', entity, former, 'maker') },
});
const toMaker = ({ deletedAt, ...maker }) => maker;

const makers = defineDomain({
  ...scope,
  entities: [entity, former],
  migrations: [
    {
      name: '001-create',
      up: (db) =>
        db.script(`
          create table makers (id text not null primary key, created_at text not null, updated_at text not null,
            deleted_at text, name text not null, slug text not null, story text, product_id text not null);
          create table maker_slugs (slug text not null primary key, record_id text not null);`),
    },
  ],
  handlers: [
    handle(List, async (_input, { db }) => {
      const items = (await db.select(entity, sql`order by id`)).map(toMaker);
      return { items, total: items.length };
    }),
    handle(ByIds, async ({ ids }, { db }) => (await db.select(entity, sql`where id in ${sql.list(ids)}`)).map(toMaker)),
    handle(BySlug, async ({ slug }, { slugs }) => {
      const maker = await slugs.find(slug);
      if (!maker) throw c.notFound('There is no such maker');
      return toMaker(maker);
    }),
    handle(Create, async (input, { db, slugs, now }) => {
      const maker = { ...newRecord(now()), ...input, slug: await slugs.choose(undefined, input.name) };
      await db.insert(entity, [maker]);
      db.noteChanges('makers', [maker.id]);
      return toMaker(maker);
    }),
    handle(Revise, ({ changes }, { db }) => db.noteChanges('makers', Object.keys(changes))),
  ],
  resources: [
    defineResource({
      type: 'makers',
      shape: Maker,
      translatable: ['name', 'slug', 'story'],
      list: List,
      byIds: ByIds,
      bySlug: BySlug,
      create: Create,
      revise: Revise,
      relationships: { product: { type: 'products', key: 'productId' } },
    }),
  ],
});

test("an outside domain's fields are written, read, found by slug and listed", async () => {
  const { app, add, change, read } = await shopIn(['en', 'de'], { domains: [makers] });
  const product = await add('products', { name: 'Mug', translations: { de: { name: 'Becher' } } });
  const translations = { de: { name: 'Töpferei', slug: 'toepferei' } };
  await add('makers', { name: 'Pottery', story: '<p>Old</p>', translations }, { product });

  const [story, ...others] = (await app.http.get('/api/v1/texts?filter[type]=makers&filter[state]=missing')).body.data;
  expect([story.attributes.field, others]).toEqual(['story', []]);
  await change(story, { translation: '<p onclick="x()">Alt</p>' });

  const { data, included } = (await read('makers/by-slug/toepferei?locale=de&include=product')).body;
  expect(data.attributes).toMatchObject({
    name: 'Töpferei',
    story: '<p>Alt</p>',
    slugs: { en: 'pottery', de: 'toepferei' },
  });
  expect(included[0].attributes.name).toBe('Becher');
  expect((await read('makers/by-slug/pottery?locale=de')).status).toBe(301);
  expect((await read('makers')).body.data[0].attributes.name).toBe('Pottery');
});

test('a picture in a translated description is in use, and has its absolute URL', async () => {
  const { app, add, change, read } = await shopIn();
  const picture = await upload(app);
  const html = (url) => `<p><img src="${url}" /></p>`;
  const mug = await add('products', { name: 'Mug', translations: { de: { description: html(picture.url) } } });

  const absolute = html(`http://shop.test${picture.url}`);
  expect(mug.attributes.translations.de.description).toBe(absolute);
  expect((await read(`products/${mug.id}?locale=de-CH`)).body.data.attributes.description).toBe(absolute);
  expect((await app.http.delete(`/api/v1/media/${picture.id}`)).status).toBe(409);
  await change(mug, { translations: { de: null } });
  expect((await app.http.delete(`/api/v1/media/${picture.id}`)).status).toBe(204);
});
