import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function shopWith(count, options = {}) {
  const shop = await startShop();
  const add = (type, attributes, relationships = {}) =>
    shop.api('POST', `/${type === 'customFields' ? 'custom-fields' : type}`, { type, attributes, relationships });
  const [old] = [await add('categories', { name: 'Old' }), await add('categories', { name: 'Outlet' })];
  const categories = { data: [{ type: 'categories', id: old.id }] };
  for (let at = 0; at < count; at++)
    await add('products', { name: `Item ${at}`, price: '50', brand: at % 2 ? 'Clay' : 'Lumen' }, { categories });
  const { page, user } = await shop.open('editor', { timezoneId: 'UTC', ...options });

  const clicks = { count: 0 };
  async function click(locator, how = {}) {
    clicks.count++;
    await locator.click(how);
  }
  async function type(locator, text) {
    await click(locator);
    await locator.fill(text);
  }
  const list = (path) => shop.api('GET', `${path}&page[size]=100`);
  return { ...shop, add, page, user, dialog: page.getByRole('dialog'), clicks, click, type, list };
}

test('20% off a brand for a weekend takes at most 12 clicks, and can be undone', async () => {
  const { page, dialog, clicks, click, type, list } = await shopWith(60);
  await page.goto('/admin/products');
  await click(button(page, 'Filters'));
  await type(page.locator('.list-filters').getByLabel('Brand').first(), 'Lumen');
  await page.keyboard.press('Tab');
  await page.getByText('1–25 of 30').waitFor();
  await click(page.getByLabel('Select all on this page'));
  await click(button(page, 'Select all 30'));
  await expectAccessible(page);
  await click(button(page, 'Edit'));
  await click(button(page, 'Put on sale'));
  await type(dialog.getByLabel('Percentage or amount'), '20');
  await type(dialog.getByLabel('Starts'), '2090-03-04 00:00');
  await type(dialog.getByLabel('Ends'), '2090-03-06 00:00');
  await click(button(dialog, 'Preview'));
  await dialog.getByRole('row').filter({ hasText: 'Item 0' }).getByText('40.00').waitFor();
  await page.setViewportSize({ width: 1360, height: 600 });
  const apply = await button(dialog, 'Apply').boundingBox();
  expect(apply.y + apply.height).toBeLessThanOrEqual(600);
  await expectAccessible(page);
  await click(button(dialog, 'Apply'));
  await dialog.getByText('Done').waitFor();
  expect(clicks.count).toBeLessThanOrEqual(12);

  const sales = async () => (await list('/variants?sort=createdAt')).map(({ attributes }) => attributes.sale);
  const sale = { price: '40.00', startsAt: '2090-03-04T00:00:00.000Z', endsAt: '2090-03-06T00:00:00.000Z' };
  expect(await sales()).toEqual(Array.from({ length: 60 }, (_, at) => (at % 2 ? null : sale)));
  await button(dialog, 'Undo').click();
  await dialog.getByText('Values put back').waitFor();
  expect((await sales()).filter(Boolean)).toEqual([]);
});

test('moving 50 products takes at most 10 clicks, and is undone from the list of edits', async () => {
  const { api, page, dialog, clicks, click, list } = await shopWith(55);
  await page.goto('/admin/products');
  await click(page.getByLabel('Select all on this page'));
  await click(button(page, 'Next page'));
  await page.getByText('26–50 of 55').waitFor();
  await page.getByLabel('Select Item 25').waitFor();
  await click(page.getByLabel('Select all on this page'));
  await click(button(page, 'Edit'));
  await click(button(page, 'Change categories'));
  await click(dialog.getByRole('combobox', { name: 'Categories' }));
  await click(page.getByRole('option', { name: 'Outlet' }));
  await click(button(dialog, 'Preview'));
  await click(button(dialog, 'Apply'));
  await click(button(dialog, 'Close'));
  expect(clicks.count).toBeLessThanOrEqual(10);
  const moved = await list('/products?filter[category]=outlet');
  expect([moved.length, (await list('/products?filter[category]=old')).length]).toEqual([50, 5]);

  await api('DELETE', `/products/${moved[0].id}`);
  await page.getByRole('link', { name: 'Bulk edits' }).click();
  await page.getByRole('link', { name: 'Change categories' }).click();
  await button(page, 'Undo').click();
  await button(dialog, 'Undo').click();
  await page.getByRole('row', { name: /^Item \d+ Categories It has been deleted$/ }).waitFor();
  await button(page, 'Undo').waitFor({ state: 'detached' });
  await expectAccessible(page);
  expect(await list('/products?filter[category]=old')).toHaveLength(54);
});

test('a range is ticked with Shift, and gets a custom field, in Russian on a phone', async () => {
  const { api, add, page, user, dialog, list } = await shopWith(5, { viewport: { width: 390, height: 800 } });
  await api('PATCH', `/users/${user.id}`, { type: 'users', id: user.id, attributes: { language: 'ru_ru' } });
  await add('customFields', { on: 'products', key: 'note', label: 'A note' });
  await add('customFields', { on: 'products', key: 'season', label: 'Season', choices: ['Summer', 'Winter'] });
  await page.goto('/admin/products');
  await page.getByLabel('Выбрать «Item 1»').click();
  await page.getByLabel('Выбрать «Item 3»').click({ modifiers: ['Shift'] });
  await page.getByText('Выбрано: 3').waitFor();
  await button(page, 'Изменить').click();
  await expectAccessible(page);
  await button(page, 'Заполнить другое поле').click();
  await dialog.getByLabel('Поле').selectOption({ label: 'Season' });
  await dialog.getByLabel('Значение').selectOption({ label: 'Winter' });
  await button(dialog, 'Предпросмотр').click();
  await button(dialog, 'Применить').click();
  await dialog.getByText('Готово').waitFor();
  await expectAccessible(page);
  const seasons = (await list('/products?sort=createdAt')).map(({ attributes }) => attributes.custom.season);
  expect(seasons).toEqual([undefined, 'Winter', 'Winter', 'Winter', undefined]);
});
