import { DeleteProduct, DeleteVariant } from 'shelfline/contracts';
import { customFieldFactory } from 'shelfline/factories/customFields';
import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { shopSellingIn } from '../pricing/shop.ts';
import { api, read, unknownId } from './requests.ts';

const duplicate = ({ http }, id) => http.post(`${api}/products/${id}/duplicate`);

test('a copy is a draft with everything but what names or counts the original', async () => {
  const { app, add } = await shopSellingIn(['EUR'], { locales: ['en', 'de'] });
  await app.create(customFieldFactory, { key: 'fabric' });
  await app.create(customFieldFactory, { key: 'batch', on: 'variants' });
  const category = await add('categories', { name: 'Tops' });
  const shared = {
    name: 'Shirt',
    brand: 'Lumen',
    tags: ['linen'],
    listed: false,
    description: '<p>Soft</p>',
    properties: { cost: '3' },
    custom: { fabric: 'Linen' },
    seo: { title: 'A shirt', description: null },
    images: [{ url: 'https://shop.test/shirt.jpg', alt: 'Front' }],
  };
  const translations = { de: { name: 'Hemd', slug: 'hemd' } };
  const product = await add('products', { ...shared, translations }, { categories: [category] });
  const small = { options: { Size: 'S' }, compareAtPrice: '30.00', weightGrams: 90, custom: { batch: 'A' } };
  const prices = { EUR: { price: '18.00', sale: { price: '9.00' } } };
  const sale = { price: '15.00', startsAt: '2999-01-01T00:00:00.000Z', endsAt: null };
  await add('variants', { ...small, price: 20, sale, prices, sku: 'S-1', barcode: '123', stock: 7 }, { product });
  const gone = await add('variants', { options: { Size: 'M' } }, { product });
  await add('variants', { options: { Size: 'L' }, price: 22, enabled: false }, { product });
  await app.command(DeleteVariant, { id: gone.id });
  const whole = (id) => read(app, `/products/${id}?include=variants`);
  const before = await whole(product.id);

  const { status, body, headers } = await duplicate(app.as('editor'), product.id);

  const { data, included } = await whole(body.data.id);
  expect([status, headers.location]).toEqual([201, data.links.self]);
  expect(body.data.attributes).toEqual(data.attributes);
  expect(data.attributes).toMatchObject({ ...shared, slug: 'shirt-2', status: 'draft', publishedAt: null });
  expect(data.attributes.translations).toEqual({ de: { name: 'Hemd' } });
  expect(data.relationships.categories.data).toEqual([{ type: 'categories', id: category.id }]);
  expect(included.map(({ attributes }) => attributes)).toMatchObject([
    { ...small, price: '20.00', sale, prices, sku: null, barcode: null, stock: 0, position: 0 },
    { options: { Size: 'L' }, price: '22.00', enabled: false, stock: null, position: 1 },
  ]);
  expect(await whole(product.id)).toEqual(before);
});

test('a product without variants is copied, and a missing or deleted one is not', async ({ app }) => {
  const { id } = await app.create(productFactory, { name: 'Mug', slug: 'cup' });
  expect((await duplicate(app, id)).body.data.attributes).toMatchObject({ name: 'Mug', slug: 'cup-2' });
  expect((await duplicate(app.as('viewer'), id)).status).toBe(403);

  await app.command(DeleteProduct, { id });
  for (const missing of [id, unknownId, 'cup']) expect((await duplicate(app, missing)).status).toBe(404);
});
