import sharp from 'sharp';
import { expect, test } from 'vitest';
import { expectAccessible, expectNothingCutOff, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const button = (within, name) => within.getByRole('button', { name, exact: true });

async function photo(color) {
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><rect width="900" height="600" fill="${color}"/><circle cx="200" cy="200" r="120" fill="white"/></svg>`;
  return { name: `${color}.png`, mimeType: 'image/png', buffer: await sharp(Buffer.from(drawing)).png().toBuffer() };
}

/** Drops or pastes a file on an element. */
const give = (locator, how, { name, mimeType, buffer }) =>
  locator.evaluate(
    (element, [how, name, type, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(bytes)], name, { type }));
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      element.dispatchEvent(how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init));
    },
    [how, name, mimeType, [...buffer]],
  );

/** The file names of the renditions that the browser chose and could draw. */
const drawn = (locator) =>
  locator
    .locator('img')
    .evaluateAll((images) => images.map((image) => image.naturalWidth > 0 && image.currentSrc.split('/').at(-1)));

test('pictures are uploaded to a product, arranged, and given to a variant and a text', async () => {
  const { api, open } = await startShop();
  const { id } = await api('POST', '/products', { type: 'products', attributes: { name: 'Mug', price: '5.00' } });
  const { page } = await open('editor', { refusals: [422] });
  await page.goto(`/admin/products/${id}`);
  const field = page.getByRole('group', { name: 'Images' });
  const dialog = page.getByRole('dialog');
  const nameOf = async (url) =>
    (await api('GET', '/media')).find((each) => each.attributes.url === url)?.attributes.fileName;
  const stored = async () => (await api('GET', `/products/${id}`)).attributes;
  const storedNames = async () =>
    Promise.all((await stored()).images.map(async ({ url }) => (await nameOf(url)) ?? url));

  const vector = {
    name: 'logo.svg',
    mimeType: 'image/svg+xml',
    buffer: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'),
  };
  await field.locator('input[type=file]').setInputFiles([await photo('teal'), vector, await photo('tan')]);
  await give(page.getByRole('heading', { name: 'Mug' }), 'drop', await photo('plum'));
  await field.getByLabel('Alt text of image 3').fill('Plum');
  expect(await field.getByRole('alert').innerText()).toMatch(/logo\.svg was not uploaded\..*SVG/);
  expect(await field.getByLabel(/^Address/).count()).toBe(0);

  await field.scrollIntoViewIfNeeded();
  await field.locator('[draggable=true]').nth(2).dragTo(field.locator('[draggable=true]').first());
  await button(field, 'Move image 2 down').press('Enter');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Move image 3 down');
  await button(field, 'Add by address').click();
  await page.keyboard.type('https://old.test/mug.jpg');

  // Saving waits for a file that is on its way.
  const held = Promise.withResolvers();
  await page.route('**/media?fileName=*', (route) => held.promise.then(() => route.continue()));
  await give(page.locator('body'), 'paste', await photo('gold'));
  await field.getByRole('progressbar', { name: 'Uploading gold.png' }).waitFor();
  await expectAccessible(page);
  await button(page, 'Save').click();
  held.resolve();
  await eventually(storedNames).toEqual(['plum.png', 'tan.png', 'teal.png', 'https://old.test/mug.jpg', 'gold.png']);
  expect((await stored()).images[0].alt).toBe('Plum');

  await button(field, 'Focal point of image 1').click();
  await dialog.getByLabel('From the left, %').waitFor();
  const marked = dialog.locator('.picture-marked');
  const { width, height } = await marked.boundingBox();
  await marked.click({ position: { x: width / 4, y: height / 2 } });
  await dialog.getByLabel('From the top, %').press('ArrowLeft');
  await expectAccessible(page);
  await button(dialog, 'Save').click();
  await eventually(() => api('GET', '/media?filter[search]=plum')).toMatchObject([
    { attributes: { focalPoint: { x: 0.25, y: 0.49 } } },
  ]);

  const row = page.getByRole('rowgroup', { name: 'Variant 1', exact: true });
  await button(row, 'More fields').click();
  await button(row, 'Choose').click();
  await button(dialog, 'gold.png').waitFor();
  await expectAccessible(page);
  await button(dialog.getByRole('region', { name: 'On this page' }), 'Plum').click();
  await button(page.locator('.page-header'), 'Save').click();
  const [plum] = (await stored()).images;
  await eventually(() => api('GET', `/products/${id}/variants`)).toMatchObject([{ attributes: { image: plum } }]);

  const changes = page
    .getByRole('region', { name: 'History' })
    .getByRole('row', { name: /^Images/ })
    .first();
  await changes.scrollIntoViewIfNeeded();
  await eventually(async () => (await drawn(changes))[0]).toMatch(/160/);

  const text = page.getByRole('textbox', { name: 'Description' });
  await button(page.locator('.field', { has: text }), 'Picture from the library').click();
  await dialog.getByRole('searchbox').fill('tea');
  await button(dialog, 'gold.png').waitFor({ state: 'detached' });
  await button(dialog, 'teal.png').click();
  await give(text, 'paste', await photo('navy'));
  await button(page, 'Save').click();
  const inText = async () =>
    Promise.all([...((await stored()).description ?? '').matchAll(/src="(.*?)"/g)].map(([, url]) => nameOf(url)));
  await eventually(inText).toEqual(['teal.png', 'navy.png']);
  expect((await stored()).images).toHaveLength(5);

  await page.goto('/admin/products');
  await eventually(() => drawn(page.getByRole('table'))).toEqual([expect.stringMatching(/160/)]);
});

test('the library is searched on a phone in Russian, and keeps a picture that is in use', async () => {
  const { api, open } = await startShop();
  const { page, user } = await open('editor', { refusals: [409], viewport: { width: 380, height: 800 } });
  await api('PATCH', `/users/${user.id}`, { type: 'users', id: user.id, attributes: { language: 'ru_ru' } });
  const dialog = page.getByRole('dialog');
  const tile = (name) => page.getByRole('link', { name });

  await page.goto('/admin/media');
  await page.getByText('Изображений пока нет').waitFor();
  await page.locator('input[type=file]').setInputFiles(await Promise.all(['teal', 'tan', 'plum', 'gold'].map(photo)));
  await tile('gold.png').waitFor();
  await expectAccessible(page);

  await page.goto('/admin/products/new?name=Кружка');
  await button(page, 'Выбрать').click();
  await button(dialog, 'tan.png').click();
  await button(dialog, 'teal.png').click();
  await button(dialog, 'Добавить (2)').click();
  await expectNothingCutOff(page.getByRole('group', { name: 'Изображения' }).locator('[data-file-target]'));
  await button(page, 'Создать').click();
  await page.getByRole('heading', { name: 'Кружка' }).waitFor();

  await page.goto('/admin/media');
  await page.getByRole('searchbox').fill('teal');
  await tile('gold.png').waitFor({ state: 'detached' });
  await tile('teal.png').click();
  await page.getByLabel('Подпись').fill('Бирюза');
  await button(page, 'Сохранить').click();
  await eventually(() => api('GET', '/media?filter[search]=Бирюза')).toHaveLength(1);
  await expectAccessible(page);
  await button(page, 'Удалить').click();
  await button(dialog, 'Удалить').click();
  await page
    .getByRole('dialog', { name: /нельзя удалить/ })
    .getByText(/Кружка/)
    .waitFor();
  await button(dialog, 'Закрыть').click();
  await page.getByRole('region', { name: 'Где используется' }).getByRole('link', { name: 'Кружка' }).click();
  await page.getByRole('heading', { name: 'Кружка' }).waitFor();

  await page.goto('/admin/media');
  await tile('gold.png').click();
  await button(page, 'Удалить').click();
  await button(dialog, 'Удалить').click();
  await eventually(() => api('GET', '/media')).toHaveLength(3);
});

test('an upload is cancelled, a copy names what failed, and a viewer only looks', async () => {
  const { api, open, server } = await startShop();
  const url = `${server.url}/old.jpg`;
  await api('POST', '/products', { type: 'products', attributes: { name: 'Mug', images: [{ url }] } });
  const { page } = await open('editor', { refusals: [404] });

  await page.goto('/admin/media');
  await page.route('**/media?fileName=tan.png', () => {});
  await page.locator('input[type=file]').setInputFiles([await photo('tan'), await photo('teal')]);
  await button(page, 'Cancel the upload of tan.png').click();
  await page.getByRole('link', { name: 'teal.png' }).waitFor();
  const [teal, ...others] = await api('GET', '/media');
  expect([others, await page.getByRole('progressbar').count()]).toEqual([[], 0]);

  await page.goto('/admin/media-copies/new');
  await button(page, 'Create').click();
  await eventually(() => api('GET', '/media-copies')).toMatchObject([{ attributes: { status: 'finished' } }]);
  await page.goto('/admin/media-copies');
  await page.getByRole('link', { name: 'The whole store' }).click();
  await page.getByRole('row', { name: url }).getByRole('link', { name: 'Product' }).waitFor();

  const { page: viewing } = await open('viewer', { refusals: [404] });
  await viewing.goto('/admin/media');
  await viewing.getByRole('link', { name: 'teal.png' }).waitFor();
  expect(await button(viewing, 'Upload').count()).toBe(0);
  await viewing.goto(`/admin/media/${teal.id}`);
  await eventually(() => drawn(viewing.getByRole('main'))).toEqual([expect.stringMatching(/640/)]);
  expect(await viewing.getByRole('slider').count()).toBe(0);
});
