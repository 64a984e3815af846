import { expect, test } from 'vitest';
import { projectWith } from '../attachments/project.ts';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const specs = new URL('../attachments/specs.ts', import.meta.url);

test('attached fields are edited, filtered by, and shown in the history', async () => {
  const { api, open } = await startShop({ cwd: projectWith('specs', `export { specs as default } from '${specs}';`) });
  const add = (attributes) => api('POST', '/products', { type: 'products', attributes });
  await add({ name: 'Tie', price: '9.00', specs: { fabric: 'Silk', grams: 40 } });
  const { id } = await add({ name: 'Scarf', price: '6.50', specs: { mill: 'Harrowgate' } });
  const { page } = await open('editor', { refusals: [422] });
  const save = () => page.getByRole('button', { name: 'Save', exact: true }).click();

  await page.goto(`/admin/products/${id}`);
  await page.getByLabel('Fabric').fill('Wool');
  await page.getByLabel('Season').selectOption('Winter');
  await page.getByLabel('Washable').check();
  await page.getByLabel('Score').fill('4');
  await page.getByLabel('Grams').fill('-1');
  expect(await page.getByLabel('Memo').count()).toBe(0);
  await save();
  await eventually(() => page.getByLabel('Grams').getAttribute('aria-invalid')).toBe('true');
  await expectAccessible(page);
  await page.getByLabel('Grams').fill('200');
  await save();
  await eventually(async () => (await api('GET', `/products/${id}`)).attributes).toMatchObject({
    score: 4,
    specs: { fabric: 'Wool', grams: 200, washable: true, season: 'Winter', mill: 'Harrowgate' },
  });
  await page
    .getByRole('region', { name: 'History' })
    .getByRole('row', { name: /Fabric.*Wool/ })
    .waitFor();

  const row = page.getByRole('rowgroup', { name: 'Variant 1', exact: true });
  await row.locator('button[aria-expanded]').first().click();
  await row.getByLabel('Grams').fill('210');
  await save();
  await eventually(() => api('GET', `/products/${id}/variants`)).toMatchObject([
    { attributes: { specs: { grams: 210 } } },
  ]);

  await page.goto('/admin/products');
  await page.getByRole('button', { name: 'Filters' }).click();
  const listed = () => page.locator('td.column-title').allInnerTexts();
  await page.getByLabel('Grams, from').fill('100');
  await eventually(listed).toEqual(['Scarf']);
  await page.getByLabel('Grams, from').fill('');
  await page.getByLabel('Fabric').fill('Silk');
  await eventually(listed).toEqual(['Tie']);

  await page.goto('/admin/categories/new');
  await page.getByLabel(/^Name/).fill('Knitwear');
  await page.getByLabel('Fabric').fill('Wool');
  await page.getByRole('button', { name: 'Create' }).click();
  await eventually(() => api('GET', '/categories')).toMatchObject([{ attributes: { specs: { fabric: 'Wool' } } }]);
});
