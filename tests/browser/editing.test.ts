import { expect, test } from 'vitest';
import { expectAccessible, expectNothingCutOff, password, startShop } from './admin.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const field = (page, label) =>
  page
    .locator('.form-columns')
    .getByLabel(new RegExp(`^${label}\\W*$`))
    .first();
const rowOf = (page, name) => page.getByRole('row').filter({ hasText: name });

/** Presses the form's Save, and gives the attributes of the request that was accepted. */
async function save(page, pressed = button(page.locator('.page-header'), 'Save')) {
  const accepted = page.waitForResponse((response) => response.request().method() !== 'GET' && response.ok());
  await pressed.click();
  const body = (await accepted).request().postDataJSON();
  const sent = Object.assign({}, ...(body['atomic:operations'] ?? [body]).map(({ data }) => data.attributes));
  await page.locator('.page-header [type=submit][aria-disabled=true]').waitFor();
  await page.getByText('Saved', { exact: true }).waitFor();
  return sent;
}

test('an edit is never lost: to an error, a conflict, an ended session or a stray click', async () => {
  const { api, open } = await startShop();
  const { id } = await api('POST', '/products', { type: 'products', attributes: { name: 'Lamp', price: '10' } });
  const stored = async () => (await api('GET', `/products/${id}`)).attributes;
  const changeElsewhere = (attributes) => api('PATCH', `/products/${id}`, { type: 'products', id, attributes });
  const { page } = await open('editor', { refusals: [401, 412, 422] });
  const pressSave = () => button(page.locator('.page-header'), 'Save').click();

  // A price, first refused.
  await link(page, 'Lamp').click();
  await field(page, 'Price').fill('12.999');
  await pressSave();
  await field(page, 'Price').and(page.locator('[aria-invalid=true]')).waitFor();
  await expectAccessible(page);
  await field(page, 'Price').fill('12.50');
  expect(Object.keys(await save(page))).toEqual(['regularPrice']);
  expect((await stored()).price).toBe('12.50');
  expect(await page.title()).toBe('Lamp · Shelfline');

  // A product's price is that of its only variant, wherever it is typed.
  await field(page, 'Name').fill('Small lamp');
  await field(page, 'Price').fill('14.00');
  await page.getByRole('region', { name: 'Variants' }).getByLabel('Price', { exact: true }).fill('20');
  expect(await field(page, 'Price').inputValue()).toBe('20');
  expect(await save(page)).toEqual({ name: 'Small lamp', regularPrice: '20' });
  expect(await stored()).toMatchObject({ name: 'Small lamp', price: '20.00' });
  expect(await page.locator(':focus').innerText()).toBe('Save');

  // Changes to different fields merge without a word.
  await field(page, 'Name').fill('Desk lamp');
  await changeElsewhere({ brand: 'Lumen' });
  expect(await save(page)).toEqual({ name: 'Desk lamp' });
  expect(await field(page, 'Brand').inputValue()).toBe('Lumen');

  // Changes to one field are a conflict.
  await field(page, 'Name').fill('My lamp');
  await changeElsewhere({ name: 'Their lamp', brand: 'Glow' });
  await pressSave();
  const conflict = page.getByRole('alert').filter({ hasText: 'Someone else changed this' });
  expect(await conflict.innerText()).toMatch(/Their lamp\s+My lamp[\s\S]*Glow/);
  expect(await field(page, 'Name').inputValue()).toBe('My lamp');
  expect((await stored()).name).toBe('Their lamp');
  await expectAccessible(page);
  await save(page, button(conflict, 'Save mine'));
  expect(await stored()).toMatchObject({ name: 'My lamp', brand: 'Glow' });

  await field(page, 'Name').fill('Mine again');
  await changeElsewhere({ name: 'Floor lamp' });
  await pressSave();
  await button(conflict, 'Discard mine and reload').click();
  await expect.poll(() => field(page, 'Name').inputValue()).toBe('Floor lamp');

  // Leaving asks first, in the admin and in the browser.
  await field(page, 'Brand').fill('Typed');
  await link(page, 'Posts').click();
  await page.getByRole('dialog', { name: 'Leave without saving?' }).waitFor();
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Cancel').click();
  const mayUnload = () => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await mayUnload()).toBe(false);

  // The session ends.
  await page.context().clearCookies();
  await pressSave();
  const signIn = page.getByRole('dialog', { name: 'Your session has ended' });
  await signIn.getByLabel('Password').fill(password);
  await expectAccessible(page);
  await button(signIn, 'Sign in').click();
  await signIn.waitFor({ state: 'detached' });
  expect(await save(page)).toEqual({ brand: 'Typed' });
  await expect.poll(mayUnload).toBe(true);

  await field(page, 'Brand').fill('Dropped');
  await link(page, 'Posts').click();
  await button(page.getByRole('dialog'), 'Leave').click();
  await page.getByRole('heading', { name: 'Posts' }).waitFor();
  expect((await stored()).brand).toBe('Typed');
});

test('a post is scheduled in local time, and a new record starts from the query', async () => {
  const { api, open } = await startShop();
  const { page, user } = await open('editor', { timezoneId: 'Asia/Tokyo' });

  await link(page, 'Posts').click();
  await link(page, 'Add').click();
  await button(page, 'Create').click();
  await page.getByText('Fill this in.').waitFor();
  await field(page, 'Title').fill('Spring sale');
  await field(page, 'Published').check();
  await field(page, 'Publication time').fill('2099-03-01 08:30');
  await field(page, 'Title').click();
  await expectAccessible(page);
  await button(page, 'Create').click();
  await page.getByRole('heading', { name: 'Spring sale' }).waitFor();
  const [post] = await api('GET', '/posts');
  expect(post.attributes).toMatchObject({
    slug: 'spring-sale',
    published: true,
    publishedAt: '2099-02-28T23:30:00.000Z',
  });
  expect(post.relationships.author.data.id).toBe(user.id);

  await link(page, 'Categories').click();
  await link(page, 'Add the first one').waitFor();
  const parent = await api('POST', '/categories', { type: 'categories', attributes: { name: 'Home' } });
  await page.goto(`/admin/categories/new?parent=${parent.id}`);
  await field(page, 'Name').fill('Lighting');
  await button(page, 'Create').click();
  await page.getByRole('heading', { name: 'Lighting' }).waitFor();
  await page.goto(`/admin/categories/${parent.id}`);
  await page.getByRole('link', { name: /^Subcategories/ }).click();
  await link(page, 'Lighting').waitFor();
  expect(await page.locator('.column-title').allInnerTexts()).toEqual(['Lighting']);
});

test('a list is searched, sorted, paged, changed in bulk, and has a trash', async () => {
  const { api, open } = await startShop({ env: { SHELFLINE_DISABLE: 'bulkEdits' } });
  const { page } = await open('editor', { refusals: [412] });
  const titles = () => page.locator('.column-title').allInnerTexts();

  await page.getByRole('heading', { name: 'Your store is empty' }).waitFor();
  expect(await link(page, 'Import a file').getAttribute('href')).toBe('/admin/imports/new');
  await expectAccessible(page);

  const names = ['Red mug', 'Blue mug', 'Green mug', ...Array.from({ length: 24 }, (_, index) => `Plate ${index}`)];
  const [red] = await Promise.all(
    names.map((name) => api('POST', '/products', { type: 'products', attributes: { name } })),
  );
  await page.reload();
  await button(page, 'Next page').click();
  await page.getByText('26–27 of 27').waitFor();
  await page.getByRole('searchbox').fill('mug');
  await page.getByText('1–3 of 3').waitFor();
  await button(page, 'Name').click();
  await page.reload();
  await page.getByText('1–3 of 3').waitFor();
  expect(await titles()).toEqual(['Blue mug', 'Green mug', 'Red mug']);

  await page.getByLabel('Select all on this page').check();
  await api('DELETE', `/products/${red.id}`);
  await button(page, 'Change status').click();
  await button(page, 'Published').click();
  await page.getByText('2 records changed').waitFor();
  expect(await page.getByRole('alert').filter({ hasText: '1 record was not changed' }).innerText()).toContain(
    'Red mug: It has been deleted.',
  );
  expect(await api('GET', '/products?filter[status]=published')).toHaveLength(2);

  await page.goto('/admin/products?status=published&sort=name');
  await page.getByText('1–2 of 2').waitFor();
  await expectAccessible(page);
  await link(page, 'Blue mug').click();
  await button(page.locator('.page-header'), 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await link(page, 'Trash').click();
  await page.getByText('1–2 of 2').waitFor();
  await expectAccessible(page);
  await button(rowOf(page, 'Blue mug'), 'Restore').click();
  await page.getByText('1–1 of 1').waitFor();
  expect(await titles()).toEqual(['Red mug']);
  expect(await api('GET', '/products?filter[status]=published')).toHaveLength(2);

  // The status Deleted lists the same records, which have no page and cannot be changed.
  await page.goto('/admin/products?status=deleted');
  const deleted = rowOf(page, 'Red mug');
  await deleted.waitFor();
  expect(await deleted.getByRole('link').or(deleted.getByRole('checkbox')).count()).toBe(0);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNothingCutOff(page.getByRole('region', { name: 'Products' }));
  await expectAccessible(page);
  await button(deleted, 'Restore').click();
  await page.getByRole('heading', { name: 'Nothing matches' }).waitFor();
});
