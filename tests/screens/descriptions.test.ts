import { expect } from 'vitest';
import { planForTest } from '../../src/testing/blueprints.ts';
import { clientOf } from '../http/client.ts';
import { everyDomain, test } from '../support/every-domain.ts';

async function describedTo(app, role, language = 'en') {
  const { body } = await clientOf(app.as(role)).get('/resources', { 'accept-language': language });
  return Object.fromEntries(body.meta.resources.map((resource) => [resource.type, resource]));
}
const byName = (fields) => Object.fromEntries(fields.map((field) => [field.name, field]));

test('fields, filters and sorts come from the contracts', async ({ app }) => {
  const { products, users, posts } = await describedTo(app, 'admin');

  expect(byName(products.fields)).toMatchObject({
    name: { widget: 'string', required: true, nullable: false, maxLength: 255, editable: true },
    description: { widget: 'html', nullable: true },
    status: { widget: 'picklist', options: [{ value: 'draft', label: 'Draft', color: 'gray' }, {}, {}, {}] },
    publishedAt: { widget: 'date' },
    price: { widget: 'money' },
    stock: { widget: 'number', integer: true, readable: false },
    currency: { creatable: false, editable: false },
    tags: { widget: 'tags' },
    images: { widget: 'images' },
    properties: { widget: 'pairs' },
    categories: { widget: 'related', editable: true, related: { type: 'categories', toMany: true } },
    variants: { editable: false, related: { filter: ['product', 'id'], inverse: 'product' } },
  });
  expect(byName(products.filters)).toMatchObject({
    category: { related: { by: 'slug' } },
    inStock: { widget: 'checkbox' },
    status: { widget: 'picklist' },
  });
  expect(products).toMatchObject({
    searchable: true,
    sorts: expect.arrayContaining(['name', 'price']),
    downloads: [{}, {}, {}],
  });
  expect(byName(users.fields).mailDaysBefore).toMatchObject({
    nullable: true,
    options: expect.arrayContaining([expect.objectContaining({ value: 0 })]),
  });
  expect(byName(posts.fields)).toMatchObject({
    published: { widget: 'checkbox' },
    author: { nullable: true, related: { toMany: false } },
  });
});

test('a viewer is offered nothing to do, and no resource that it may not read', async ({ app }) => {
  const resources = await describedTo(app, 'viewer');

  expect(Object.keys(resources)).not.toContain('apiKeys');
  expect(resources.users.section).toBe('none');
  for (const { type, can, actions } of Object.values(resources)) {
    expect([can.create, can.update, can.delete, can.restore, actions], type).toEqual([false, false, false, false, []]);
  }
  expect((await describedTo(app, 'editor')).imports.can.create).toBe(true);
  expect((await describedTo(app, 'admin')).deliveries.actions).toEqual([{ name: 'replay', label: 'Send again' }]);
});

test('a disabled domain vanishes, with what it attached', async ({ start }) => {
  const resources = await describedTo(await start({ only: ['categories'] }), 'admin');

  expect(Object.keys(resources)).toEqual(['categories']);
  expect(JSON.stringify(resources)).not.toMatch(/products/i);
});

test('every screen that a domain declares is whole in Russian', async ({ app }) => {
  const { domains } = (await planForTest({ config: everyDomain })).blueprint.registry;
  const declared = domains.flatMap(({ screens }) => Object.keys(screens?.resources ?? {}));
  const resources = await describedTo(app, 'admin', 'ru');

  const labels = declared.flatMap((type) => {
    const { label, fields, filters, actions, downloads } = resources[type];
    return [label.one, label.many, ...[...fields, ...filters, ...actions, ...downloads].map((part) => part.label)];
  });

  expect(labels.length).toBeGreaterThan(100);
  expect(labels.filter((label) => !/[а-яё]|^URL$/i.test(label))).toEqual([]);
});
