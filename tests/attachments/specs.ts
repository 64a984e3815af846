import { attach, Database, defineDomain, defineScope, sql } from 'shelfline';
import {
  AttachedField,
  anyone,
  ByIds,
  command,
  Id,
  perId,
  permission,
  query,
  UpdateProduct,
} from 'shelfline/contracts';
import { z } from 'zod';

// An outside domain that attaches an object with members, a plain number, and a text that only admins read.

const member = (name, label, kind, more = {}) => ({
  name,
  label,
  kind,
  filterable: true,
  searchable: false,
  public: true,
  ...more,
});
const members = [
  member('fabric', { en: 'Fabric', ru: 'Ткань' }, 'text', { searchable: true }),
  member('grams', 'Grams', 'number'),
  member('washable', 'Washable', 'boolean'),
  member('season', 'Season', 'choice', { choices: ['Summer', 'Winter'] }),
  member('mill', 'Mill', 'text', { searchable: true, public: false }),
];
const Specs = z
  .strictObject({
    fabric: z.string().max(20).nullable(),
    grams: z.number().min(0).nullable(),
    washable: z.boolean().nullable(),
    season: z.enum(['Summer', 'Winter']).nullable(),
    mill: z.string().nullable(),
  })
  .partial();

const edit = permission('specs.write', 'editor');
const administer = permission('specs.administer', 'admin');
const messagesFor = (name, value, read, write) => ({
  load: query(`specs.get${name}`, { permission: read, input: ByIds, output: perId(value) }),
  write: command(`specs.set${name}`, {
    permission: write,
    input: z.strictObject({ id: Id, value: value.nullable() }),
    output: z.void(),
  }),
});
const attributes = {
  specs: messagesFor('Specs', Specs, anyone, edit),
  score: messagesFor('Score', z.int().min(1).max(5), anyone, edit),
  memo: messagesFor('Memo', z.string(), administer, administer),
};
const GetMembers = query('specs.getMembers', {
  permission: anyone,
  input: z.object({ type: z.string() }),
  output: z.array(AttachedField),
});
export const NoteProducts = command('specs.noteProducts', {
  permission: UpdateProduct.permission,
  input: ByIds,
  output: z.void(),
});

const { scope, handle } = defineScope({ name: 'specs', services: { db: Database } });

async function stored(db, name, ids) {
  const rows = await db.all(sql`select id, json from specs where name = ${name} and id in ${sql.list(ids)}`);
  return Object.fromEntries(rows.map(({ id, json }) => [id, JSON.parse(json)]).filter(([, value]) => value !== null));
}

const merged = (before, given) =>
  Object.fromEntries(Object.entries({ ...before, ...given }).filter(([, value]) => value !== null));

export const specsWith = (described) =>
  defineDomain({
    ...scope,
    migrations: [
      {
        name: '001-create',
        up: (db) =>
          db.script(
            'create table specs (id text not null, name text not null, json text not null, primary key (id, name))',
          ),
      },
    ],
    handlers: [
      handle(GetMembers, () => described),
      handle(NoteProducts, ({ ids }, { db }) => db.noteChanges('products', ids)),
      ...Object.entries(attributes).flatMap(([name, { load, write }]) => [
        handle(load, ({ ids }, { db }) => stored(db, name, ids)),
        handle(write, async ({ id, value }, { db }) => {
          const whole = name === 'specs' ? merged((await stored(db, name, [id]))[id], value) : value;
          await db.run(sql`insert into specs values (${id}, ${name}, ${JSON.stringify(whole)})
            on conflict (id, name) do update set json = excluded.json`);
        }),
      ]),
    ],
    attachments: [
      ...['products', 'variants', 'categories', 'posts'].map((type) =>
        attach(type, { attributes: { specs: { ...attributes.specs, members: GetMembers } } }),
      ),
      attach('products', {
        attributes: {
          score: { ...attributes.score, field: { kind: 'number', filterable: true } },
          memo: { ...attributes.memo, field: { kind: 'text', filterable: true, searchable: true } },
        },
      }),
    ],
  });

export const specs = specsWith(members);
