import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const imported = '<div>Soft <b>wool</b></div>\n<table><tr><td>S</td><td>48</td></tr></table>';

test('rich text, a calendar in a far zone and a picker work together on a form', async () => {
  const { api, open } = await startShop();
  const category = (name, parent = null) =>
    api('POST', '/categories', {
      type: 'categories',
      attributes: { name },
      relationships: { parent: { data: parent && { type: 'categories', id: parent.id } } },
    });
  await category('Hats', await category('Men'));
  const hats = await category('Hats', await category('Women'));
  const { id, attributes: before } = await api('POST', '/products', {
    type: 'products',
    attributes: { name: 'Beret', description: imported, publishedAt: '2030-01-31T10:30:45.000Z' },
  });

  const { page } = await open('editor', { timezoneId: 'Pacific/Kiritimati' });
  await page.goto(`/admin/products/${id}`);
  async function save() {
    const saved = page.waitForResponse((response) => response.request().method() === 'PATCH');
    await page.getByRole('button', { name: 'Save', exact: true }).first().click();
    expect((await saved).ok()).toBe(true);
    await page.waitForLoadState('networkidle');
    return api('GET', `/products/${id}`);
  }

  const text = page.getByRole('textbox', { name: 'Description' });
  await text.getByText('Soft').click();
  await page.getByRole('combobox', { name: 'Categories' }).fill('hat');
  await page.getByRole('option', { name: 'Hats Women' }).waitFor();
  await expectAccessible(page);
  await page.getByRole('option', { name: 'Hats Women' }).click();
  await page.getByRole('combobox', { name: 'Tags' }).fill('unconfirmed');

  const first = await save();
  expect(first.relationships.categories.data).toEqual([{ type: 'categories', id: hats.id }]);
  const { description, publishedAt } = before;
  expect(first.attributes).toMatchObject({ description, publishedAt, tags: ['unconfirmed'] });

  await page.reload();
  await text.getByText('Soft').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.locator('.field', { has: text }).getByRole('button', { name: 'Italic' }).click();
  await page.keyboard.type('Dry <flat>');

  const date = page.getByRole('textbox', { description: /Pacific\/Kiritimati/ });
  expect(await date.inputValue()).toBe('Feb 1, 2030, 12:30 AM');
  await page.getByRole('button', { name: 'Open the calendar' }).click();
  await page.getByLabel(/Choose .* 14 February 2030/).click();
  await expectAccessible(page);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Done' }).click();

  const { attributes } = await save();
  expect(attributes.publishedAt).toBe('2030-02-14T10:30:00.000Z');
  expect(attributes.description).toMatch(
    /^<div>Soft <b>wool<\/b><\/div><div>.*<em>Dry &lt;flat&gt;<\/em>.*<table>.*48/,
  );
});
