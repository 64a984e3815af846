import { expect, test } from 'vitest';
import { oldShop } from '../media/old-shop.ts';
import { item, wxr } from '../transfer/wxr.ts';
import { expectAccessible, startShop } from './admin.ts';

const csv = 'name,Hinta,Shelf,stock\nMug,"1,800",A1,4\nJug,"2,500",B2,many\n';

test('a file is checked, its open questions are settled, and only then is it imported', async () => {
  const { api, open } = await startShop();
  const { page } = await open('editor');
  const confirm = page.getByRole('button', { name: 'Import', exact: true });
  await page.goto('/admin/imports/new');
  await page.getByText('Drop a file here').waitFor();
  await expectAccessible(page);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file' }).click(),
  ]);
  await chooser.setFiles({ name: 'empty.csv', mimeType: 'text/csv', buffer: Buffer.from('') });
  await page.getByText('The file is empty').waitFor();

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'shelf.csv'));
    return transfer;
  }, csv);
  await page.getByText('empty.csv').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('row', { name: /^3 stock .*many/ }).waitFor();
  expect(await confirm.isDisabled()).toBe(true);

  await page.getByLabel('Hinta').selectOption('price');
  await page.getByRole('row', { name: /^2 Hinta .*two ways/ }).waitFor();
  await expectAccessible(page);
  await page.getByLabel('Decimal mark').selectOption('.');
  await page.getByLabel('Skip products with errors').check();
  await page.getByRole('row', { name: 'Products 1 0 0' }).waitFor();
  expect(await page.getByLabel('Hinta').inputValue()).toBe('price');
  expect(await api('GET', '/products')).toEqual([]);

  await confirm.click();
  await page.getByText('The file is imported. Products with errors are left out.').waitFor();
  await expectAccessible(page);
  expect(await api('GET', '/products')).toMatchObject([
    { attributes: { name: 'Mug', price: '1800.00', properties: { Shelf: 'A1' } } },
  ]);
  await page.getByRole('link', { name: 'Go to Products' }).click();
  await page.getByRole('link', { name: 'Mug' }).waitFor();

  await page.getByRole('link', { name: 'Imports' }).click();
  await page.getByRole('link', { name: 'shelf.csv' }).first().waitFor();
  const [real, ...checks] = await page.locator('.column-title').allInnerTexts();
  expect(real).toBe('shelf.csv');
  expect(checks.length).toBeGreaterThan(0);
  for (const title of checks) expect(title).toContain('Check only');
});

test('an import creates fields and copies pictures when those boxes are ticked', async () => {
  const old = await oldShop();
  const { api, open } = await startShop({ env: { SHELFLINE_MEDIA_ALLOW_PRIVATE: 'true' } });
  const { page } = await open('admin');
  const lines = [
    'ID,Type,Name,Regular price,Images,Attribute 1 name,Attribute 1 value(s),Attribute 1 visible',
    `1,simple,Mug,5,${old.url}/300.png,Glaze,Matt,1`,
  ];
  await page.goto('/admin/imports/new');
  const file = { name: 'shop.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) };
  await page.locator('input[type=file]').setInputFiles(file);
  await page.getByLabel('Copy the pictures into this shop').check();
  await page.getByLabel('Turn attributes and metafields into fields').check();
  await page.getByText('The public field "custom.glaze" is created').waitFor();
  expect([old.requests, await api('GET', '/custom-fields')]).toEqual([[], []]);

  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'Go to Products' }).waitFor();
  await expect
    .poll(() => api('GET', '/products'), { timeout: 20_000 })
    .toMatchObject([{ attributes: { custom: { glaze: 'Matt' }, images: [{ width: 300 }] } }]);
});

test("a blog's export shows its posts, and what is left out", async () => {
  const { api, open } = await startShop();
  const { page } = await open('editor');
  await page.goto('/admin/imports/new');
  const buffer = Buffer.from(wxr([item(1), item(2, { post_type: 'page' })]));

  await page.locator('input[type=file]').setInputFiles({ name: 'blog.xml', mimeType: 'text/xml', buffer });

  await page.getByRole('row', { name: 'Posts 1 0 0' }).waitFor();
  await page.getByRole('row', { name: 'Pages 1' }).waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'Go to Posts' }).waitFor();
  expect(await api('GET', '/posts')).toMatchObject([{ attributes: { slug: 'post-1' } }]);
});
