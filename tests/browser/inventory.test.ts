import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const addProduct = (api, attributes) => api('POST', '/products', { type: 'products', attributes });
const stocks = async (api) => (await api('GET', '/variants')).map(({ attributes }) => attributes.stock);
const sell = (api, sku, count) =>
  api('POST', '/stock-adjustments', {
    type: 'stockAdjustments',
    attributes: { reference: `order-${sku}`, lines: [{ sku, delta: -count }] },
  });
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const box = (page, name) => page.getByRole('textbox', { name: `Stock: ${name}`, exact: true });

test('the stock of ten products is corrected on one screen with no click, and a sale made meanwhile counts', async () => {
  const { api, open } = await startShop();
  const images = [{ url: 'https://pictures.test/a.png', alt: null }];
  for (let n = 0; n < 10; n++) await addProduct(api, { name: `Mug ${n}`, sku: `SKU-${n}`, stock: 20, images });
  const { page } = await open('editor', { at: '/admin/stock-levels', refusals: [409, 502] });
  const { keyboard } = page;
  const search = page.getByRole('searchbox');
  await box(page, 'Mug 9').waitFor();
  expect(await page.locator('tbody img').count()).toBe(10);
  await page.evaluate(() => {
    globalThis.clicks = 0;
    addEventListener('pointerdown', () => globalThis.clicks++);
  });

  for (let n = 0; n < 40 && !(await search.evaluate((input) => input === document.activeElement)); n++)
    await keyboard.press('Tab');
  for (let n = 0; n < 9; n++) {
    await keyboard.press(n === 0 ? 'ArrowDown' : 'Enter');
    await keyboard.type(String(30 + n));
  }
  for (let n = 0; n < 9; n++) await keyboard.press('ArrowUp');
  await keyboard.type('sku-9');
  await box(page, 'Mug 0').waitFor({ state: 'detached' });
  await keyboard.press('ArrowDown');
  await keyboard.type('7');
  await sell(api, 'SKU-9', 2);
  await expectAccessible(page);
  await keyboard.press('Control+Enter');

  await eventually(() => box(page, 'Mug 9').inputValue()).toBe('5');
  expect(await stocks(api)).toEqual([30, 31, 32, 33, 34, 35, 36, 37, 38, 5]);
  expect((await api('GET', '/stock-adjustments')).map(({ attributes }) => attributes.lines.length)).toEqual([10, 1]);
  expect(await page.evaluate(() => globalThis.clicks)).toBe(0);

  // A typo, and then a correction that a sale has made impossible, save nothing and name their row.
  await search.fill('');
  await box(page, 'Mug 0').fill('40');
  await box(page, 'Mug 1').fill('1o');
  await keyboard.press('Control+Enter');
  await page.getByText('“Mug 1”: Must be a whole number').waitFor();
  await box(page, 'Mug 1').fill('0');
  await sell(api, 'SKU-1', 1);
  await keyboard.press('Control+Enter');
  await page.getByText('“Mug 1”: Not enough stock').waitFor();
  await page.getByRole('button', { name: 'Undo this row' }).click();
  expect((await stocks(api)).slice(0, 2)).toEqual([30, 30]);

  // The answer is lost after the adjustment took effect.
  const loseAnswer = (route) => route.fetch().then(() => route.fulfill({ status: 502 }));
  await page.route('**/stock-adjustments', loseAnswer, { times: 1 });
  const save = page.getByRole('button', { name: 'Save', exact: true });
  await save.click();
  await page.getByText('Press Save again').waitFor();
  expect(await box(page, 'Mug 0').isEditable()).toBe(false);
  await save.click();
  await page.getByText('Not saved: 1').waitFor({ state: 'detached' });
  expect((await stocks(api)).slice(0, 2)).toEqual([40, 30]);

  await page.goto('/admin/products');
  expect(await page.getByRole('row', { name: /Mug 0/ }).locator('[data-label="Total stock"]').innerText()).toBe('40');
});

test('the home screen invites an import, and then leads to what needs attention', async () => {
  const { api, open } = await startShop();
  const { page } = await open('admin', { at: '/admin' });
  const card = (name) => page.getByRole('region', { name });
  await page.getByRole('heading', { name: 'Your store is empty' }).waitFor();
  await page.getByRole('link', { name: 'Import a file' }).waitFor();

  const lamp = await addProduct(api, { name: 'Lamp', sku: 'LAMP', stock: 2 });
  await addProduct(api, { name: 'Rug', stock: 50, status: 'published', publishedAt: '2099-01-01T00:00:00Z' });
  await page.reload();
  await eventually(() => card('Low stock').innerText()).toMatch(/^Low stock\s+1\s+Lamp\s+2\s+Show all$/);
  await eventually(() => card('Products without a picture').getByRole('listitem').count()).toBe(2);
  await eventually(() => card('Scheduled products').getByRole('link').allInnerTexts()).toEqual(['Rug', 'Show all']);
  await card('Failed deliveries').getByText('Nothing needs attention').waitFor();
  expect(await card('Low stock').getByRole('link', { name: 'Lamp' }).getAttribute('href')).toBe(
    `/admin/products/${lamp.id}`,
  );
  await expectAccessible(page);
  await card('Low stock').getByRole('link', { name: 'Show all' }).click();
  await box(page, 'Lamp').waitFor();
  expect(await box(page, 'Rug').count()).toBe(0);

  const { page: phone, user } = await open('viewer', { viewport: { width: 390, height: 800 } });
  await api('PATCH', `/users/${user.id}`, { type: 'users', id: user.id, attributes: { language: 'ru_ru' } });
  for (const path of ['/admin', '/admin/stock-levels']) {
    await phone.goto(path);
    await phone.getByRole('link', { name: 'Lamp' }).first().waitFor();
    expect(await phone.getByRole('textbox').count()).toBe(0);
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(phone);
  }
});
