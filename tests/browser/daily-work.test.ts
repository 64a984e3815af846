import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const offeredBy = (input) =>
  eventually(() => input.evaluate(({ list }) => [...list.options].map(({ value }) => value)));

function counter() {
  const clicks = { count: 0, on: (locator) => locator.click().then(() => clicks.count++) };
  return clicks;
}

test('a product is duplicated, and the copy gets a known brand, a known tag and a new category', async () => {
  const { api, open } = await startShop();
  const add = (attributes) => api('POST', '/products', { type: 'products', attributes });
  await add({ name: 'Lamp', brand: 'Lumen', tags: ['red, white'] });
  const { id } = await add({ name: 'Mug', price: '9', sku: 'MUG', status: 'published' });
  const { page } = await open('editor');
  const box = (name) => page.getByRole('combobox', { name, exact: true });
  const clicks = counter();

  await page.goto(`/admin/products/${id}`);
  await clicks.on(page.getByRole('button', { name: 'Duplicate' }));
  await clicks.on(page.getByRole('dialog').getByRole('button', { name: 'Duplicate' }));
  await eventually(() => page.getByLabel('Slug').inputValue()).toBe('mug-2');
  const copyId = page.url().split('/').at(-1);

  await box('Brand').fill('ume');
  await offeredBy(box('Brand')).toEqual(['Lumen']);
  await box('Brand').fill('Lumen');
  await box('Tags').focus();
  await offeredBy(box('Tags')).toEqual(['red, white']);
  // The browser's own list is out of a test's reach. This is what picking from it does.
  await box('Tags').evaluate((input) => {
    Reflect.set(HTMLInputElement.prototype, 'value', 'red, white', input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await box('Categories').fill('Kitchen');
  await page.getByRole('option', { name: 'Create “Kitchen”' }).waitFor();
  await expectAccessible(page);
  await box('Categories').press('Enter');
  await page.getByText('Chosen: Kitchen').waitFor({ state: 'attached' });
  await clicks.on(page.getByRole('button', { name: 'Save', exact: true }));

  const copy = () => api('GET', `/products/${copyId}`);
  await eventually(async () => (await copy()).attributes).toMatchObject({
    status: 'draft',
    price: '9.00',
    brand: 'Lumen',
    tags: ['red, white'],
  });
  const categories = await api('GET', `/products/${copyId}/categories`);
  expect([categories.map(({ attributes }) => attributes.name), clicks.count]).toEqual([['Kitchen'], 3]);

  await page.goto('/admin/products?brand=lu');
  await box('Brand').focus();
  await offeredBy(box('Brand')).toEqual(['Lumen']);
  await box('Category').fill('Garden');
  await page.getByText('Nothing found.').waitFor();
  expect(await page.getByRole('option', { name: /Create/ }).count()).toBe(0);
});

test('a missed search becomes a synonym', async () => {
  const { api, open, server } = await startShop();
  const missed = async () => (await api('GET', '/missed-searches')).map(({ attributes }) => attributes.text);
  const { page } = await open('editor');
  await fetch(`${server.url}/api/v1/products?filter[q]=couch`);
  await eventually(missed).toEqual(['couch']);
  const clicks = counter();

  await clicks.on(page.getByRole('link', { name: 'Missed searches' }));
  await page.getByRole('button', { name: 'Dismiss: couch' }).waitFor();
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 500 });
  await clicks.on(page.getByRole('link', { name: 'Make a synonym: couch' }));
  await page.getByRole('textbox', { name: 'Words' }).fill('sofa');
  await clicks.on(page.getByRole('button', { name: 'Create' }));

  await eventually(missed).toEqual([]);
  const [group] = await api('GET', '/synonyms');
  expect([group.attributes.words, clicks.count]).toEqual([['couch', 'sofa'], 3]);
});

test('a missed search is dismissed with one click', async () => {
  const { api, open, server } = await startShop();
  const missed = () => api('GET', '/missed-searches');
  await fetch(`${server.url}/api/v1/products?filter[q]=couch`);
  await eventually(missed).toHaveLength(1);
  const { page } = await open('editor');

  await page.goto('/admin/missed-searches');
  await page.getByRole('button', { name: 'Dismiss: couch' }).click();
  await eventually(missed).toEqual([]);
});
