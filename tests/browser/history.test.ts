import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('an editor shares a draft, and puts it back to its first version', async () => {
  const { api, open } = await startShop();
  const { id } = await api('POST', '/products', { type: 'products', attributes: { name: 'Lamp', price: '10' } });
  await api('PATCH', `/products/${id}`, {
    type: 'products',
    id,
    attributes: { name: 'Rug', slug: 'rug', price: '12' },
  });
  await api('POST', '/products', { type: 'products', attributes: { name: 'Other', slug: 'lamp' } });
  const { page } = await open('editor');
  const dialog = page.getByRole('dialog');
  await page.getByRole('link', { name: 'Rug', exact: true }).click();

  await button(page, 'Preview').click();
  const shared = await fetch(await dialog.getByRole('link', { name: 'Open' }).getAttribute('href'));
  expect((await shared.json()).data.attributes.name).toBe('Rug');
  await expectAccessible(page);
  await button(dialog, 'Close').click();

  await button(page, 'Restore this version').last().click();
  await dialog.getByText('Rug, Slug: another record has that value now').waitFor();
  expect(await dialog.getByRole('row').filter({ hasText: 'Lamp' }).innerText()).toMatch(/Name\s+Rug\s+Lamp/);
  await expectAccessible(page);
  await button(dialog, 'Restore').click();
  await page.getByRole('heading', { name: 'Lamp', level: 1 }).waitFor();
  expect((await api('GET', `/products/${id}`)).attributes).toMatchObject({ name: 'Lamp', slug: 'rug', price: '10.00' });
});
