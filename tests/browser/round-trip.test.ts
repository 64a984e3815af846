import { readFileSync } from 'node:fs';
import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import { rowsOf } from '../transfer/exports.ts';
import { expectAccessible, startShop } from './admin.ts';

test('a filtered export is edited and imported, and what changed meanwhile stays', async () => {
  const { api, open } = await startShop();
  const add = (name, brand) =>
    api('POST', '/products', { type: 'products', attributes: { name, brand, price: '5.00', stock: 43 } });
  const [mug, jug] = [
    await add('Mug', 'Acme'),
    await add('Jug', 'Acme'),
    await add('Pot', 'Acme'),
    await add('Pan', 'Other'),
  ];
  const { page } = await open('editor');

  await page.goto('/admin/products?brand=Acme');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByText('Only what matches the filters').waitFor();
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('CSV, with every field').click(),
  ]);
  const rows = rowsOf(readFileSync(await download.path()));
  expect(rows.map(({ name }) => name)).toEqual(['Mug', 'Jug', 'Pot']);

  for (const { id } of [mug, jug])
    await api('PATCH', `/products/${id}`, { type: 'products', id, attributes: { stock: 0 } });
  const edited = rows.map((row) => (row.name === 'Mug' ? row : { ...row, price: '6' }));
  const buffer = Buffer.from(stringify(edited, { header: true }));
  await page.goto('/admin/imports/new');
  await page.locator('input[type=file]').setInputFiles({ name: 'catalog.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('row', { name: /^3 .*"Jug" was edited both/ }).waitFor();
  await page
    .getByRole('row', { name: /Price 5.00 6.00/ })
    .first()
    .waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByText('The file is imported.').waitFor();

  const variants = (await api('GET', '/variants')).map(({ attributes }) => `${attributes.price} ${attributes.stock}`);
  expect(variants.sort()).toEqual(['5.00 0', '5.00 0', '5.00 43', '6.00 43']);
});
