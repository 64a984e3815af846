import { Validator } from '@seriousme/openapi-schema-validator';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { planForTest } from '../../src/testing/blueprints.ts';
import { everyDomain, test } from '../support/every-domain.ts';
import { checkerOf } from './checker.ts';

// Every response in tests/http is also held to the description, by that suite's client.

const describe = async (app) => (await app.as('anonymous').http.get('/api/v1/openapi.json')).body;

test('the description passes a public validator, and all its references lead somewhere', async ({ app }) => {
  const description = await describe(app);
  const validator = new Validator();

  expect(await validator.validate(description)).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(() => validator.resolveRefs()).not.toThrow();
  const ids = Object.values(description.paths).flatMap((path) =>
    Object.values(path).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
});

test('it comes from the contracts', async ({ app }) => {
  const { paths, components } = await describe(app);
  const { attributes } = components.schemas.ProductsCreateRequest.properties.data.properties;

  expect(attributes.required).toEqual(['name']);
  expect(attributes.properties).toMatchObject({
    name: { maxLength: 255 },
    status: { $ref: '#/components/schemas/ProductStatus' },
  });
  expect(components.schemas.ProductStatus.enum).toEqual(['draft', 'published', 'archived', 'deleted']);
  expect(components.schemas.DaysBefore.enum).toEqual([0, 1, 2, 3, 7, 31]);
  expect(components.schemas.CategoriesResource.properties.attributes.properties).toHaveProperty('productsCount');
  expect(paths['/api/v1/products'].get.parameters).toContainEqual(
    expect.objectContaining({ name: 'page[size]', schema: expect.objectContaining({ maximum: 100 }) }),
  );
  expect(paths['/api/v1/products'].post.security).toEqual([{ key: [] }, { session: [] }]);
});

test("a disabled domain's routes and fields are not described", async ({ start }) => {
  const text = JSON.stringify(await describe(await start({ only: ['categories'] })));

  expect(text).toContain('/api/v1/categories/tree');
  expect(text).not.toMatch(/products/i);
});

test('the list of every resource matches it', async ({ app }) => {
  const check = await checkerOf(app);
  const { blueprint } = await planForTest({ config: everyDomain });

  for (const { path } of blueprint.api.routes.filter(({ about }) => about?.action === 'index')) {
    const response = await app.http.get(path);
    expect([response.status, ...check('GET', path, response)], path).toEqual([200]);
  }
});

test('a response that departs from it is noticed', async ({ app }) => {
  const check = await checkerOf(app);
  const url = `/api/v1/products/${(await app.create(productFactory)).id}`;
  const response = await app.http.get(url);
  expect(check('GET', url, response)).toEqual([]);

  Object.assign(response.body.data.attributes, { status: 'lost', secret: 1 });

  expect(check('GET', url, response)).toEqual([
    '/data/attributes must NOT have additional properties',
    '/data/attributes/status must be equal to one of the allowed values',
  ]);
  expect(check('GET', url, { ...response, status: 202 })).toEqual(['The status 202 is not described']);
});

test('/docs needs nothing from outside', async ({ app }) => {
  const { http } = app.as('anonymous');
  const { text, headers } = await http.get('/docs');
  const assets = [...text.matchAll(/(?:src|href|data-url)="(?!data:)([^"]+)"/g)].map(([, url]) => url);

  expect(headers['content-security-policy']).toContain("default-src 'self'");
  expect(assets).toHaveLength(4);
  for (const url of assets) expect([url[0], (await http.get(url)).status], url).toEqual(['/', 200]);
  expect((await http.get('/docs/..%2Fpackage.json')).status).toBe(404);
});

test('it tells a generator what is always there, and which fields can be asked for', async ({ app }) => {
  const { paths, components } = await describe(app);
  const { ProductsResource, ProductsPage, ProductsCreateRequest, ProductsUpdateRequest, VariantsField } =
    components.schemas;

  expect(ProductsResource.required).toContain('attributes');
  expect(ProductsResource.properties.attributes.required).toEqual(expect.arrayContaining(['name', 'slug', 'status']));
  expect(ProductsCreateRequest.properties.data.required).toEqual(['type', 'attributes']);
  expect(ProductsUpdateRequest.properties.data.required).toEqual(['type', 'id']);
  expect(ProductsPage.required).toEqual(['data', 'meta']);
  expect(ProductsPage.properties.meta.properties.facets.properties).toHaveProperty('brands');
  expect(paths['/api/v1/products'].get.parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['fields[products]', 'fields[variants]', 'fields[categories]']),
  );
  expect(VariantsField.enum).toContain('sku');
});

test("a record's meta, a list's extras and the limit on HTML are described", async ({ app }) => {
  const { ProductsResource, ProductsPage, BlogCreatePostRequest } = (await describe(app)).components.schemas;
  const { blueprint } = await planForTest({ config: everyDomain });

  expect(ProductsResource.properties.meta.properties.status.required).toEqual(['value', 'label']);
  expect(ProductsPage.properties.meta.properties.availableCategories.items.required).toContain('slug');
  expect(BlogCreatePostRequest.properties.data.properties.attributes.properties.content.anyOf[0].maxLength).toBe(
    500_000,
  );
  expect(blueprint.api.models.get('posts').canBeLarge).toBe(true);
});

test('an upload is described as a form too, only where it takes one', async ({ app }) => {
  const { paths } = await describe(app);
  const bodies = (path) => paths[`/api/v1${path}`].post.requestBody.content;

  expect(Object.keys(bodies('/imports'))).toEqual(['application/octet-stream']);
  expect(Object.keys(bodies('/media'))).toEqual(['application/octet-stream', 'multipart/form-data']);
  expect(bodies('/media')['multipart/form-data'].schema).toMatchObject({
    required: ['file'],
    properties: { file: { format: 'binary' }, alt: { type: 'string' } },
  });
});
