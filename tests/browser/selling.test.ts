import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test('staff run a sale and edit a variant in full, and saving keeps the regular price', async () => {
  const { api, open } = await startShop();
  const { page } = await open('editor', { timezoneId: 'UTC', refusals: [422] });
  await page.goto('/admin/products/new?name=Mug&price=10&sku=MUG');
  await page.getByLabel('Page title').fill('A fine mug');
  await page.getByRole('textbox', { name: 'Summary' }).fill('Holds tea.');
  await page.getByRole('button', { name: /^(Create|Save)$/ }).click();
  const row = (number) => page.getByRole('rowgroup', { name: `Variant ${number}`, exact: true });
  const save = () => page.getByRole('button', { name: 'Save', exact: true }).click();
  await row(1).getByRole('button', { name: 'More fields' }).click();

  const [{ id, attributes }] = await api('GET', '/products');
  expect(attributes).toMatchObject({ listed: true, summary: '<p>Holds tea.</p>', seo: { title: 'A fine mug' } });
  const stored = async () => (await api('GET', `/products/${id}/variants`)).map((variant) => variant.attributes);

  await row(1).getByLabel('Sale price').fill('eight');
  await save();
  await row(1).getByRole('group', { name: 'Sale' }).getByRole('alert').waitFor();
  await row(1).getByLabel('Sale price').fill('8');
  await row(1).getByLabel('Sell when out of stock').check();
  await row(1).getByLabel('Weight').fill('350');
  await row(1).getByLabel('Address of the image').fill('https://shop.test/mug.jpg');
  await expectAccessible(page);
  await save();
  const onSale = { price: '8.00', regularPrice: '10.00', sale: { price: '8.00', startsAt: null, endsAt: null } };
  await eventually(stored).toMatchObject([
    { ...onSale, backorder: true, weightGrams: 350, image: { url: 'https://shop.test/mug.jpg' } },
  ]);

  await row(1).getByText('8.00').waitFor();
  expect(
    await row(1)
      .getByLabel(/^Price/)
      .inputValue(),
  ).toBe('10.00');
  await row(1).getByLabel('Stock', { exact: true }).fill('3');
  await save();
  await eventually(stored).toMatchObject([{ ...onSale, stock: 3 }]);
  await page.getByLabel('Listed').uncheck();
  await save();
  await eventually(async () => (await api('GET', `/products/${id}`)).attributes.listed).toBe(false);

  await row(1).getByRole('button', { name: 'Remove the sale' }).click();
  await row(1).getByRole('button', { name: 'Remove the image' }).click();
  await save();
  await eventually(stored).toMatchObject([{ price: '10.00', compareAtPrice: null, sale: null, image: null }]);

  await page.getByRole('button', { name: 'Add variant' }).click();
  await row(2).getByLabel('SKU').fill('MUG-L');
  await row(2).getByRole('button', { name: 'More fields' }).click();
  await row(2).getByLabel('Position').fill('0');
  await save();
  await eventually(stored).toMatchObject([{ sku: 'MUG-L', enabled: true }, { sku: 'MUG' }]);
});

test('stock adjustments are shown with their lines, and cannot be written', async () => {
  const { api, open } = await startShop();
  await api('POST', '/products', { type: 'products', attributes: { name: 'Mug', sku: 'MUG', stock: 9 } });
  const attributes = { reference: 'order-7', lines: [{ sku: 'MUG', delta: -2 }] };
  await api('POST', '/stock-adjustments', { type: 'stockAdjustments', attributes });

  const { page } = await open('admin');
  await page.getByRole('navigation').getByRole('link', { name: 'Stock adjustments' }).click();
  await page.getByRole('link', { name: 'order-7' }).waitFor();
  expect(await page.locator('a[href$="/new"]').count()).toBe(0);
  await page.getByRole('link', { name: 'order-7' }).click();
  await page.getByRole('row', { name: /MUG -2 7$/ }).waitFor();
  expect(await page.getByRole('main').getByRole('textbox').count()).toBe(0);
  await expectAccessible(page);
});
