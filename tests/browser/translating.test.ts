import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

test('staff find what is untranslated or outdated, mend it, and download the rest', async () => {
  const { api, open } = await startShop({ env: { SHELFLINE_LOCALES: 'en,de' } });
  const type = 'products';
  const { id } = await api('POST', '/products', {
    type,
    attributes: { name: 'Mug', summary: 'Holds tea', translations: { de: { name: 'Becher' } } },
  });
  await api('PATCH', `/products/${id}`, { type, id, attributes: { name: 'Tea mug' } });
  const translated = async () =>
    (await api('GET', '/texts?filter[state]=translated')).map(({ attributes }) => attributes.translation);
  const { page } = await open('editor');

  await page.goto('/admin/texts?state=outdated');
  await page.getByRole('link', { name: 'Tea mug' }).click();
  await page.getByRole('button', { name: 'Confirm as still right' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Confirm as still right' }).click();
  await expect.poll(translated, { timeout: 20_000 }).toEqual(['Becher']);

  await page.goto('/admin/texts?state=missing');
  await page.getByRole('link', { name: 'Holds tea' }).click();
  await page.getByRole('textbox', { name: 'Translation' }).fill('Für Tee');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(translated, { timeout: 20_000 }).toEqual(['Becher', 'Für Tee']);

  await page.goto('/admin/texts');
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByText('Missing and outdated texts').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /key\r\nde,products: Tea mug,slug,missing,mug,,\S+\r\n$/,
  );
});
