import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test("a post's products are picked in its form, and its made excerpt follows an edit", async () => {
  const { api, open } = await startShop();
  const { id: productId } = await api('POST', '/products', { type: 'products', attributes: { name: 'Skillet' } });
  const { id } = await api('POST', '/posts', {
    type: 'posts',
    attributes: { title: 'Pans', content: '<p>Oil it.</p>' },
  });
  const { page } = await open('editor');

  await page.goto(`/admin/posts/${id}`);
  await eventually(() => page.getByRole('textbox', { name: 'Excerpt' }).inputValue()).toBe('Oil it.');
  await page.getByRole('textbox', { name: 'Content' }).getByText('Oil it.').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' Dry it.');
  await page.getByRole('combobox', { name: 'Products' }).fill('skillet');
  await page.getByRole('option', { name: /Skillet/ }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();

  await eventually(() => api('GET', `/posts/${id}/products`)).toMatchObject([{ id: productId }]);
  expect((await api('GET', `/posts/${id}`)).attributes).toMatchObject({
    excerpt: 'Oil it. Dry it.',
    excerptIsMade: true,
  });
  await page
    .getByRole('region', { name: 'History' })
    .getByRole('row', { name: /Products.*Skillet/ })
    .waitFor();
  await expectAccessible(page);
});
