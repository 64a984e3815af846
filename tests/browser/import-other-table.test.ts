import { expect, test } from 'vitest';
import { startShop } from './admin.ts';

test("the report names another domain's table, and counts its rows", async () => {
  const { open } = await startShop({ env: { SHELFLINE_LOCALES: 'en,de' } });
  const { page } = await open('editor');
  const buffer = Buffer.from('locale,kind,original,text\nde,optionName,Size,Größe');
  await page.goto('/admin/imports/new');
  await page.locator('input[type=file]').setInputFiles({ name: 'phrases.csv', mimeType: 'text/csv', buffer });

  await page.getByRole('row', { name: 'Rows 1 0 0', exact: true }).waitFor();
  expect(await page.locator('.upload-counts thead th').first().textContent()).toBe('Table “phrase”');
});
