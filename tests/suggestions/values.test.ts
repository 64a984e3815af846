import { CreatePost, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const valuesAt = async ({ http }, path) => (await http.get(`/api/v1/${path}`)).body.meta.values;

test('a rare brand is found among many common ones, by any part and in any case', async ({ app }) => {
  const brands = Array.from({ length: 240 }, (_, n) => `Brand ${n % 120}`);
  const products = [...brands, 'Brand 7', 'Crème', 'Ran'].map((brand) => ({ name: 'Mug', brand }));
  await app.command(SaveProducts, { products });

  const commonest = await valuesAt(app, 'product-values?field=brand');
  expect([commonest.length, commonest[0]]).toEqual([20, 'Brand 7']);
  expect(await valuesAt(app, 'product-values?field=brand&filter[search]=REME')).toEqual(['Crème']);
  expect((await valuesAt(app, 'product-values?field=brand&filter[search]=ran'))[0]).toBe('Ran');
});

test('tags and option names are offered once each, and only to staff', async ({ app }) => {
  const variants = [{ options: { Colour: 'Red', Size: 'S' } }, { options: { Size: 'M' } }];
  await app.command(SaveProducts, { products: [{ name: 'Shirt', tags: ['linen', 'summer'], variants }] });
  await app.command(CreatePost, { title: 'News', tags: ['launch'] });

  expect(await valuesAt(app, 'product-values?field=option')).toEqual(['Size', 'Colour']);
  expect(await valuesAt(app, 'product-values?field=tag&filter[search]=l')).toEqual(['linen']);
  expect(await valuesAt(app, 'post-tags?filter[search]=l')).toEqual(['launch']);
  expect((await app.http.get('/api/v1/product-values?field=sku')).status).toBe(400);
  for (const path of ['product-values?field=tag', 'post-tags'])
    expect((await app.as('anonymous').http.get(`/api/v1/${path}`)).status).toBe(401);
});
