import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test('staff translate a product and price it in other currencies', async () => {
  const { api, open } = await startShop({ env: { SHELFLINE_LOCALES: 'en,de,ar', SHELFLINE_CURRENCIES: 'EUR,JPY' } });
  await api('POST', '/products', {
    type: 'products',
    attributes: { name: 'Cup', translations: { de: { slug: 'tasse' } } },
  });
  const { page } = await open('editor', { timezoneId: 'UTC', refusals: [409, 422] });
  const box = (name) => page.getByRole('textbox', { name, exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const language = (name) => page.getByRole('group', { name: 'Language of the texts' }).getByRole('button', { name });

  await page.goto('/admin/products/new?name=Mug&price=10');
  await box('Description').fill('Holds tea.');
  await box('Price (JPY)').fill('1500.5');
  await language('German').click();
  await box('Name (German)').fill('Becher');
  await button('Create').click();
  await page.getByText('Enter a whole amount.', { exact: true }).waitFor();
  await box('Price (JPY)').fill('1,500');
  await button('Create').click();
  const row = page.getByRole('rowgroup', { name: 'Variant 1' });
  await row.waitFor();

  const id = page.url().split('/').at(-1);
  const translations = async () => (await api('GET', `/products/${id}`)).attributes.translations;
  const prices = async () => (await api('GET', `/products/${id}/variants`)).map((one) => one.attributes.prices);
  expect(await translations()).toMatchObject({ de: { name: 'Becher' } });
  expect(await prices()).toEqual([{ JPY: { price: '1500' } }]);

  await language('German').click();
  await box('Description (German)').fill('Für Tee.');
  await box('Page title (German)').fill('Ein Becher');
  await box('Slug (German)').fill('tasse');
  await language('Arabic').click();
  await box('Name (Arabic)').fill('كوب');
  expect(await box('Description (Arabic)').getAttribute('dir')).toBe('rtl');
  await button('Save').click();
  await page.locator('input[lang=de][aria-invalid=true]:focus').waitFor();
  await expectAccessible(page);
  await box('Slug (German)').fill('teebecher');
  await button('Save').click();
  await eventually(translations).toMatchObject({
    de: { name: 'Becher', slug: 'teebecher', description: '<p>Für Tee.</p>', seo: { title: 'Ein Becher' } },
    ar: { name: 'كوب' },
  });
  await page.getByRole('row', { name: /^Page title \(German\) — Ein Becher/ }).waitFor();

  await language('English').click();
  await button('Price (EUR)').click();
  await page.keyboard.type('9,5');
  await row.getByRole('button', { name: 'More fields' }).click();
  await box('Sale price (JPY)').fill('1200');
  await expectAccessible(page);
  await button('Save').click();
  await eventually(prices).toEqual([{ EUR: { price: '9.50' }, JPY: { price: '1500', sale: { price: '1200' } } }]);
  const shown = await api('GET', `/products/${id}?locale=de&currency=JPY`);
  expect(shown.attributes).toMatchObject({ name: 'Becher', currency: 'JPY', price: '1200' });

  await page.goto('/admin/products/new?name=Bowl');
  await box('Price (JPY)').fill('800');
  await button('Create').click();
  await row.waitFor();
  const bowl = `/products/${page.url().split('/').at(-1)}/variants`;

  await page.goto('/admin/products');
  await button('Fill a currency').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('From', { exact: true }).selectOption('JPY');
  await dialog.getByLabel('Rate').fill('none');
  await button('Preview').click();
  await dialog.getByRole('alert').waitFor();
  await dialog.getByLabel('Rate').fill('0,006');
  await dialog.getByLabel('Ending').fill('.99');
  await button('Preview').click();
  await dialog.getByRole('row', { name: 'Bowl 800 4.99' }).waitFor();
  await expectAccessible(page);
  expect((await api('GET', bowl))[0].attributes.prices).toEqual({ JPY: { price: '800' } });
  await button('Apply').click();
  await dialog.getByRole('heading', { name: 'Done' }).waitFor();
  expect((await api('GET', bowl))[0].attributes.prices).toMatchObject({ EUR: { price: '4.99' } });
});
