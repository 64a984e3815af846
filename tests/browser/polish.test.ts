import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

/** The controls that are in sight, and that the notice lies over. */
const coveredControls = (page) =>
  page.locator('.toast').evaluate((toast) => {
    const box = toast.getBoundingClientRect();
    return [...document.querySelectorAll('a, button, input, select, textarea')]
      .filter((control) => !toast.contains(control))
      .filter((control) => {
        const { left, right, top, bottom } = control.getBoundingClientRect();
        return left < box.right && right > box.left && top < box.bottom && bottom > box.top;
      })
      .map((control) => control.outerHTML);
  });

test('an editor corrects a word, schedules the product, and sees that in its history', async () => {
  const { api, open } = await startShop();
  const description =
    'Soft cotton\n\nWash cold\n<table><caption>Sizes</caption><tbody><tr><th colspan="2">Chest</th></tr><tr><td>S</td><td>90</td></tr></tbody></table>\n<iframe src="https://www.youtube.com/embed/abc"></iframe>';
  const { id } = await api('POST', '/products', { type: 'products', attributes: { name: 'Shirt', description } });
  await api('POST', '/posts', {
    type: 'posts',
    attributes: { title: 'Soon', content: 'Text', published: true, publishedAt: '2099-01-01T00:00:00Z' },
  });
  const { page } = await open('editor', { locale: 'en-US', timezoneId: 'UTC' });
  const save = page.getByRole('button', { name: 'Save', exact: true });
  const time = page.getByRole('textbox', { name: 'Publication time' });

  await page.goto(`/admin/products/${id}`);
  await time.waitFor();
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').innerText()).toBe('Skip to the content');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Back');

  await page.getByRole('textbox', { name: 'Description', exact: true }).getByText('Chest').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' in cm');
  await time.fill('2/30/2099 9:00 AM');
  await save.click();
  await page.getByText('This cannot be read as a date.').waitFor();
  await time.fill('12/30/2099 9:00 AM');
  await page.getByText('It will not go live').waitFor();
  await page.getByRole('combobox', { name: 'Status' }).selectOption('published');
  await page.getByText('Scheduled: it goes live on Dec 30, 2099').waitFor();
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  await save.click();
  expect(await coveredControls(page)).toEqual([]);
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await coveredControls(page)).toEqual([]);

  expect((await api('GET', `/products/${id}`)).attributes).toMatchObject({
    description: description.replace('Chest', 'Chest in cm'),
    publishedAt: '2099-12-30T09:00:00.000Z',
  });
  await page
    .getByRole('region', { name: 'History' })
    .getByRole('row', { name: /Status.*Draft.*Published/ })
    .waitFor();
  await expectAccessible(page);

  for (const list of ['products', 'posts']) {
    await page.goto(`/admin/${list}`);
    await page.getByRole('table').getByText('Scheduled', { exact: true }).waitFor();
  }
});
