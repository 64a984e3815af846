import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const row = (page, number) => page.getByRole('rowgroup', { name: `Variant ${number}`, exact: true });
const cell = (page, number, label) => row(page, number).getByLabel(label, { exact: true });
const variantsOf = async (api, id) => (await api('GET', `/products/${id}/variants`)).map((one) => one.attributes);
const pressSave = (page) => button(page.locator('.page-header'), 'Save').click();

async function save(page, press = () => pressSave(page)) {
  const accepted = page.waitForResponse((response) => response.url().endsWith('/operations') && response.ok());
  await press();
  await accepted;
  await page.getByText('Saved', { exact: true }).waitFor();
}

const paste = (input, text) =>
  input.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

async function addProduct(api, sizes) {
  const { id } = await api('POST', '/products', { type: 'products', attributes: { name: 'Mug' } });
  const relationships = { product: { data: { type: 'products', id } } };
  const ids = [];
  for (const Size of sizes) {
    const attributes = { options: { Size }, sku: `MUG-${Size}`, price: '6.50', stock: 4 };
    ids.push((await api('POST', '/variants', { type: 'variants', attributes, relationships })).id);
  }
  return { id, ids };
}

test('a T-shirt in 3 sizes and 2 colours, with prices and stock, takes at most 12 clicks', async () => {
  const { api, open } = await startShop();
  const { page } = await open('editor');
  let clicks = 0;
  async function click(target, typed = '') {
    clicks++;
    await target.click();
    await page.keyboard.type(typed);
  }

  await click(page.getByRole('navigation').getByRole('link', { name: 'Products', exact: true }));
  await click(page.locator('.page-header').getByRole('link', { name: 'Add', exact: true }));
  await click(page.getByRole('textbox', { name: /^Name/ }), 'T-shirt');
  expect(await page.getByLabel('Status').locator('option').allInnerTexts()).toEqual(['Draft', 'Published', 'Archived']);
  await click(page.getByLabel('Price', { exact: true }), '19.90');
  await click(page.getByLabel('Option 1', { exact: true }), 'Size: S, M, L');
  await click(page.getByLabel('Option 2', { exact: true }), 'Colour');
  await click(page.getByLabel('Values of option 2'), 'Black, White\n');
  await click(cell(page, 1, 'Stock'), '10');
  await click(button(page, 'Copy the first row down: Stock'));
  await expectAccessible(page);
  await click(button(page, 'Create'));
  await page.getByRole('heading', { name: 'T-shirt' }).waitFor();

  expect(clicks).toBeLessThanOrEqual(12);
  const [{ id }] = await api('GET', '/products');
  const made = (sizes, stock) =>
    sizes.flatMap((Size) => ['Black', 'White'].map((Colour) => ({ options: { Size, Colour }, price: '19.90', stock })));
  const first = await variantsOf(api, id);
  expect(first).toMatchObject(made(['S', 'M', 'L'], 10));

  await page.getByLabel('Values of option 1').fill('S, M, L, XL');
  await save(page);
  expect(await variantsOf(api, id)).toMatchObject([...first, ...made(['XL'], 0)]);
  await page.setViewportSize({ width: 390, height: 800 });
  await button(row(page, 1), 'More fields').click();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('one Save stores the record with its edited, added, removed and moved rows, or else nothing', async () => {
  const { api, open } = await startShop();
  const { id } = await addProduct(api, ['S', 'M', 'L']);
  const stored = () => variantsOf(api, id);
  const before = await stored();
  const { page } = await open('editor', { refusals: [422] });
  const dialog = page.getByRole('dialog');
  await page.goto(`/admin/products/${id}`);

  await page.getByLabel(/^Brand/).fill('Kiln');
  await button(row(page, 2), 'Delete row').click();
  await dialog.getByText('Delete M (MUG-M)?').waitFor();
  await button(dialog, 'Delete').click();
  await cell(page, 2, 'SKU').press('Alt+ArrowUp');
  await button(page, 'Add variant').click();
  await pressSave(page);
  await row(page, 3).getByText('This row is blank').waitFor();
  await cell(page, 3, 'Size').fill('s');
  await pressSave(page);
  await row(page, 3).getByText('This row is a twin of row 2').waitFor();
  await paste(cell(page, 3, 'Size'), 'XL\tMUG-XL\t9,5\t2\r\nXXL\tMUG-XXL\t11\tmany\r\n');
  await pressSave(page);
  await cell(page, 4, 'Stock').and(page.locator('[aria-invalid=true]:focus')).waitFor();
  await expectAccessible(page);
  expect(await stored()).toEqual(before);
  expect((await api('GET', `/products/${id}`)).attributes.brand).toBeNull();

  await page.keyboard.type('1');
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowLeft']) await page.keyboard.press(key);
  await page.keyboard.type('7.25');
  await button(row(page, 4), 'Move up').click();
  await save(page);
  expect(await stored()).toMatchObject([
    { sku: 'MUG-L', price: '6.50' },
    { sku: 'MUG-S', price: '7.25' },
    { sku: 'MUG-XXL', price: '11.00', stock: 1 },
    { sku: 'MUG-XL', price: '9.50', stock: 2, options: { Size: 'XL' } },
  ]);
  expect((await api('GET', `/products/${id}`)).attributes.brand).toBe('Kiln');
  await page.locator('[type=submit][aria-disabled=true]:focus').waitFor();

  await button(row(page, 2), 'History').click();
  await dialog.getByRole('row', { name: /Price.*6\.50.*7\.25/ }).waitFor();
  await button(dialog, 'Close').click();
  await page.getByText('Deleted (1)').click();
  await button(page, 'Restore: M (MUG-M)').click();
  await row(page, 5).waitFor();
  expect((await stored()).map(({ sku }) => sku)).toContain('MUG-M');
});

test("other people's changes to rows stand, unless staff choose their own", async () => {
  const { api, open } = await startShop();
  const { id, ids } = await addProduct(api, ['S', 'M']);
  const stored = () => variantsOf(api, id);
  const elsewhere = (attributes) => api('PATCH', `/variants/${ids[0]}`, { type: 'variants', id: ids[0], attributes });
  const { page } = await open('editor', { refusals: [404, 412] });
  const conflict = page.getByRole('alert').filter({ hasText: 'Someone else changed this' });
  const saveMine = () => save(page, () => button(conflict, 'Save mine').click());
  await page.goto(`/admin/products/${id}`);

  await cell(page, 1, 'Price').fill('8');
  await elsewhere({ stock: 3 });
  await save(page);
  expect((await stored())[0]).toMatchObject({ price: '8.00', stock: 3 });

  await cell(page, 1, 'Stock').fill('30');
  await elsewhere({ stock: 2 });
  await pressSave(page);
  expect(await conflict.innerText()).toMatch(/S \(MUG-S\): Stock\s+2\s+30/);
  await button(conflict, 'Discard mine and reload').click();
  await eventually(() => cell(page, 1, 'Stock').inputValue()).toBe('2');

  await cell(page, 1, 'Stock').fill('30');
  await elsewhere({ stock: 1, barcode: '123' });
  await pressSave(page);
  await saveMine();
  expect((await stored())[0]).toMatchObject({ stock: 30, barcode: '123' });

  await cell(page, 2, 'Price').fill('9');
  await api('DELETE', `/variants/${ids[1]}`);
  await pressSave(page);
  expect(await conflict.innerText()).toMatch(/M \(MUG-M\)\s+Deleted\s+Changed/);
  await saveMine();
  expect(await stored()).toMatchObject([{ sku: 'MUG-S' }, { sku: 'MUG-M', price: '9.00', stock: 4 }]);
});

test('of 2,000 variants only those in view are drawn, and a fault among the others is brought into sight', async () => {
  const { api, open } = await startShop();
  const { id } = await addProduct(api, []);
  const { page } = await open('editor', { refusals: [422] });
  const numbers = (length) => Array.from({ length }, (_, index) => index + 1).join(', ');
  const scroll = (shown, top) => shown.locator('.child-scroll').evaluate((box, to) => box.scrollTo(0, to), top);
  await page.goto(`/admin/products/${id}`);
  await page.getByLabel('Option 1', { exact: true }).fill(`Width: ${numbers(40)}`);
  await page.getByLabel('Option 2', { exact: true }).fill(`Height: ${numbers(50)}`);
  await page.keyboard.press('Enter');
  await cell(page, 1, 'Price').fill('5');
  await page.keyboard.press('Control+d');
  for (let step = 0; step < 40; step++) await page.keyboard.press('ArrowDown');
  await cell(page, 41, 'Price').and(page.locator(':focus')).waitFor();
  await scroll(page, 1e6);
  await cell(page, 2000, 'Stock').fill('-');
  expect(await page.locator('[data-row]').count()).toBeLessThan(40);
  await scroll(page, 0);
  await row(page, 1).waitFor();
  await pressSave(page);
  await cell(page, 2000, 'Stock').and(page.locator('[aria-invalid=true]:focus')).waitFor();
  await page.keyboard.type('7');
  await save(page);
  const [last] = await api('GET', `/products/${id}/variants?page[size]=1&page[number]=2000`);
  expect(last.attributes).toMatchObject({ options: { Width: '40', Height: '50' }, price: '5.00', stock: 7 });

  const { page: viewer } = await open('viewer');
  const variants = viewer.getByRole('region', { name: 'Variants' });
  await viewer.goto(`/admin/products/${id}`);
  await scroll(viewer, 1e6);
  await row(viewer, 2000).waitFor();
  expect(await variants.locator('input').count()).toBe(0);
  expect(await variants.getByRole('button', { name: /Add|Delete|Move|Copy/ }).count()).toBe(0);
}, 180_000);
