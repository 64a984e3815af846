import { SetPhrases } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { importing } from '../transfer/files.ts';
import { shopIn } from './shop.ts';

const light = { locale: 'de', kind: 'optionValue', original: 'Light', text: 'Hell' };

test("a phrase is created, found, changed and deleted, and one for a value's own option comes first", async () => {
  const { app, add, change, read } = await shopIn();
  const lamp = await add('products', { name: 'Lamp' });
  const variant = await add('variants', { options: { Colour: 'Light', Weight: 'light' } }, { product: lamp });
  const options = async () => (await read(`variants/${variant.id}?locale=de`)).body.data.attributes.options;

  const phrase = await add('phrases', light);
  await add('phrases', { ...light, option: 'Weight', text: 'Leicht' });
  expect(await options()).toEqual({ Colour: 'Hell', Weight: 'Leicht' });
  expect((await app.http.get('/api/v1/phrases?filter[search]=IGH&filter[locale]=de')).body.meta.total).toBe(2);
  await change(phrase, { text: 'Licht' });
  expect((await options()).Colour).toBe('Licht');
  await app.http.delete(`/api/v1/phrases/${phrase.id}`);
  expect(await options()).toEqual({ Colour: 'Light', Weight: 'Leicht' });
});

test.each([
  [{ original: 'LIGHT' }, 409, 'original'],
  [{ locale: 'en' }, 422, 'locale'],
  [{ kind: 'alt', option: 'Colour' }, 422, 'option'],
  [{ original: 'Dark', text: 'a\nb' }, 422, 'text'],
])('%j is refused', async (fields, status, field) => {
  const { app, add } = await shopIn();
  await add('phrases', light);
  const data = { type: 'phrases', attributes: { ...light, ...fields } };
  const { body } = await app.http.post('/api/v1/phrases', { data });
  expect(body.errors).toMatchObject([{ status: `${status}`, source: { pointer: `/data/attributes/${field}` } }]);
});

test('a bulk write says which phrase is at fault', async () => {
  const { app } = await shopIn();
  const phrases = [light, { ...light, kind: 'alt', option: 'Colour' }];
  await expect(app.command(SetPhrases, { phrases })).rejects.toMatchObject({ problems: [{ path: ['phrases', 1] }] });
});

test('the longest alt text can be translated', async () => {
  const { add, read } = await shopIn();
  const alt = Array.from({ length: 2000 }, (_, at) => String.fromCodePoint(0x4e00 + ((at * 7919) % 20_000))).join('');
  const { id } = await add('products', { name: 'Scroll', images: [{ url: '/a.jpg', alt }] });
  await add('phrases', { locale: 'de', kind: 'alt', original: alt, text: 'Eine Rolle' });
  expect((await read(`products/${id}?locale=de`)).body.data.attributes.images[0].alt).toBe('Eine Rolle');
});

test("Shelfline's export carries them to another shop", async () => {
  const [from, to] = [await shopIn(), await shopIn()];
  await from.add('products', { name: 'Lamp' });
  await from.add('phrases', { ...light, option: 'Colour' });
  await importing(to.app, (await from.app.http.get('/api/v1/export')).text);
  expect((await to.app.http.get('/api/v1/phrases')).body.data).toMatchObject([
    { attributes: { ...light, option: 'Colour' } },
  ]);
});
