import { globSync, readFileSync } from 'node:fs';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { importing } from '../transfer/files.ts';

test('no other domain and nothing in the server names custom fields', () => {
  // The client describes every built-in resource.
  const files = globSync(['domains/**/*.ts', 'src/**/*.{ts,tsx}']).filter(
    (file) => !/customFields|client.built-in/.test(file),
  );
  expect(files.length).toBeGreaterThan(100);
  expect(
    files.filter((file) => /custom_?field|CustomValue|\.custom\b(?![.<(])/i.test(readFileSync(file, 'utf8'))),
  ).toEqual([]);
});

test('with the domain disabled, the API and files have no trace of it', async ({ start }) => {
  const app = await start({ only: ['categories', 'products', 'transfer'] });
  const { http } = app.as('admin');
  await importing(app, ['name,price', 'Coat,1']);

  expect((await http.get('/api/v1/products')).body.data[0].attributes).not.toHaveProperty('custom');
  expect((await http.get('/api/v1/custom-fields')).status).toBe(404);
  const { refused, errors } = await importing(app, ['name,price', 'Hat,1'], { createFields: true });
  expect([refused, errors[0].message]).toEqual([true, expect.stringContaining('No enabled domain')]);
});
