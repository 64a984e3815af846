import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test('a field is defined in the admin, and a product takes a value of every kind', async () => {
  const { api, open } = await startShop();
  const define = (label, kind, choices = undefined) =>
    api('POST', '/custom-fields', {
      type: 'customFields',
      attributes: { on: 'products', key: label.toLowerCase(), label, kind, choices },
    });
  await define('Fabric', 'text');
  await define('Width', 'number');
  await define('Washable', 'boolean');
  await define('Woven', 'date');
  await define('Motifs', 'list');
  await define('Rooms', 'list', ['Hall', 'Bed, guest']);
  await define('Care', 'html');
  const { id } = await api('POST', '/products', {
    type: 'products',
    attributes: { name: 'Rug', custom: { woven: '2030-01-31' } },
  });
  const { page, user } = await open('editor', { timezoneId: 'America/Los_Angeles' });

  await page.goto('/admin/custom-fields/new');
  await page.getByLabel('Label').fill('Season');
  await page.getByLabel('Kind').selectOption('Choice');
  await page.getByLabel('Choices').fill('Summer,Winter,');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('heading', { name: 'Season' }).waitFor();

  await page.goto(`/admin/products/${id}`);
  const woven = page.getByRole('textbox', { name: 'Woven' });
  expect(await woven.inputValue()).toBe('Jan 31, 2030');
  await woven.fill('1 Feb 2030');
  await page.getByLabel('Fabric').fill('Wool');
  await page.getByLabel('Width').fill('1.5');
  await page.getByLabel('Washable').check();
  await page.getByLabel('Season').selectOption('Winter');
  await page.getByLabel('Motifs').fill('Birds,Vines');
  await page.getByLabel('Bed, guest').check();
  await page.getByRole('textbox', { name: 'Care' }).fill('Air it');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await eventually(async () => (await api('GET', `/products/${id}`)).attributes.custom).toEqual({
    fabric: 'Wool',
    width: 1.5,
    washable: true,
    woven: '2030-02-01',
    season: 'Winter',
    motifs: ['Birds', 'Vines'],
    rooms: ['Bed, guest'],
    care: '<p>Air it</p>',
  });
  await page.getByRole('row', { name: 'Woven Jan 31, 2030 Feb 1, 2030', exact: true }).waitFor();
  await expectAccessible(page);

  await api('PATCH', `/users/${user.id}`, { type: 'users', id: user.id, attributes: { language: 'ru_ru' } });
  await page.reload();
  await eventually(() => woven.inputValue()).toBe('01.02.2030');
  await page.getByRole('link', { name: 'Дополнительные поля' }).click();
  await page.getByRole('row', { name: /Woven.*Дата/ }).waitFor();
  await expectAccessible(page);
});
