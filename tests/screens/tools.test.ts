import { defineDomain, defineRoute, defineScope, defineScreens } from 'shelfline';
import { command, permission } from 'shelfline/contracts';
import { createTestApp } from 'shelfline/testing';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { clientOf } from '../http/client.ts';

const Purge = command('purges.run', {
  permission: permission('purges.run', 'editor'),
  input: z.strictObject({
    age: z.strictObject({ days: z.int(), unit: z.enum(['work', 'all']).default('all') }),
    language: z.string().optional(),
    secret: z.string().optional(),
    dryRun: z.boolean().default(false),
  }),
  output: z.object({ purged: z.int(), id: z.string(), samples: z.array(z.object({ name: z.string() })) }),
});

const { scope, handle } = defineScope({ name: 'purges' });
const purges = defineDomain({
  ...scope,
  handlers: [handle(Purge, () => ({ purged: 0, id: '', samples: [] }))],
  routes: [
    defineRoute({
      name: 'purges',
      method: 'POST',
      path: '/purges',
      message: Purge,
      parameters: ['dryRun'],
      reply: (meta) => ({ document: { meta } }),
    }),
  ],
  screens: defineScreens({
    tools: [
      {
        with: 'posts',
        path: '/purges',
        label: { en: 'Purge', ru: 'Очистить' },
        hidden: ['secret'],
        choices: { language: 'locale' },
        labels: { 'age.unit.work': { en: 'Working days', ru: 'Рабочие дни' } },
      },
    ],
  }),
});

test('a tool is described from its message, with one list and to those who may send it', async () => {
  const app = await createTestApp({ domains: [purges], config: { locales: ['en', 'de'] } });
  onTestFinished(() => app.close());
  async function toolsFor(role) {
    const { body } = await clientOf(app.as(role)).get('/resources');
    return body.meta.resources.flatMap(({ type, tools }) =>
      tools.filter(({ path }) => path === '/purges').map((tool) => ({ type, ...tool })),
    );
  }

  expect(await toolsFor('viewer')).toEqual([]);
  expect(await toolsFor('editor')).toMatchObject([
    {
      type: 'posts',
      label: 'Purge',
      previewFlag: 'dryRun',
      parameters: ['dryRun'],
      fields: [
        { name: 'age/days', label: 'Days', widget: 'number', required: true },
        { name: 'age/unit', default: 'all', nullable: false, options: [{ label: 'Working days' }, { label: 'all' }] },
        { name: 'language', widget: 'picklist', default: 'en', options: [{ value: 'en' }, { value: 'de' }] },
      ],
      results: [{ name: 'purged' }, { name: 'samples', widget: 'table', columns: [{ name: 'name', label: 'Name' }] }],
    },
  ]);
});
