import { expect } from 'vitest';
import { everyDomain } from '../support/every-domain.ts';
import { namesOf, test as plainTest, publish, refusalOf } from './shop.ts';

const test = plainTest.extend({ app: async ({ start }, use) => use(await start({ config: everyDomain })) });

const addMug = (staff, fields = {}) =>
  publish(staff, 'Mug', { price: '10', translations: { de: { name: 'Becher', slug: 'becher' } }, ...fields });

plainTest('a shop with one language and one currency offers no choice', async ({ guest }) => {
  expect(await guest.perspectives()).toEqual({ locale: [], currency: [] });
});

test('a shop names its locales and currencies, the stored ones first', async ({ guest }) => {
  expect(await guest.perspectives()).toEqual({ locale: ['en', 'de'], currency: ['USD', 'EUR', 'JPY'] });
});

test("every read is in the client's locale, unless it names another or none", async ({ staff, connect }) => {
  const kitchen = await staff.categories.create({ name: 'Kitchen', translations: { de: { name: 'Küche' } } });
  const { id } = await addMug(staff, { categories: [kitchen] });
  const german = connect({ locale: 'de' });

  expect(await german.products.get(id, { include: ['categories'] })).toMatchObject({
    ...{ name: 'Becher', slugs: { en: 'mug', de: 'becher' }, categories: [{ name: 'Küche' }] },
    ...{ perspective: { locale: 'de' }, $meta: { perspective: { locale: 'de' } } },
  });
  expect(namesOf((await german.products.list({ locale: undefined })).items)).toEqual(['Becher']);
  expect(namesOf(await Array.fromAsync(german.products.all()))).toEqual(['Becher']);
  expect(namesOf(await german.categories.tree())).toEqual(['Küche']);
  expect(namesOf((await german.products.suggestions('bech')).products)).toEqual(['Becher']);
  expect(namesOf((await german.products.suggestions('mu', { locale: 'en' })).products)).toEqual(['Mug']);
  expect(await german.products.get(id, { locale: null })).not.toHaveProperty('perspective');
  expect(await refusalOf(german.products.list({ locale: 'xx' }))).toMatchObject({ kind: 'badRequest' });
});

test("a write never has the client's locale, and answers with the stored record", async ({ app, connect, sent }) => {
  const staff = connect({ key: app.as('admin').key, locale: 'de' });

  const mug = await addMug(staff);
  const changed = await staff.products.update(mug.id, { ...mug, brand: 'Kiln' });
  await staff.products.delete(mug.id);
  await staff.products.restore(mug.id);

  expect(changed).toMatchObject({ name: 'Mug', brand: 'Kiln', translations: { de: { name: 'Becher' } } });
  expect(sent.map(({ search }) => search)).toEqual(['', '', '', '']);
});

test('a record that was read in a locale is refused when sent back, also with only some fields', async ({ staff }) => {
  const { id } = await addMug(staff);

  for (const fields of [{}, { products: ['name'] }]) {
    const shown = await staff.products.get(id, { locale: 'de', fields });
    expect(await refusalOf(staff.products.update(id, { ...shown }))).toMatchObject({ kind: 'invalid' });
    const batch = staff.operations((op) => [op.update('products', id, shown)]);
    expect(await refusalOf(batch)).toMatchObject({ kind: 'invalid' });
  }
  expect(await staff.products.get(id)).toMatchObject({ name: 'Mug' });
});

test('a suggestion that was read in a locale is refused when sent back', async ({ staff }) => {
  const { id } = await addMug(staff);
  const [suggestion] = (await staff.products.suggestions('bech', { locale: 'de' })).products;

  expect(suggestion).toMatchObject({ id, name: 'Becher', $meta: { perspective: { locale: 'de' } } });
  expect(await refusalOf(staff.products.update(id, suggestion))).toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining('locale'),
  });
  expect(await staff.products.get(id)).toMatchObject({ name: 'Mug', slug: 'mug' });
});

test('in a locale, the untranslated slug and a former one lead to the translated', async ({ staff, connect }) => {
  const { id } = await addMug(staff);
  await staff.products.update(id, { translations: { de: { slug: 'tasse' } } });
  // As in a browser, which hides a redirect from its page, and follows it only if told to.
  const asBrowser = async (url, init) => {
    const response = await fetch(url, init);
    return response.status === 301 ? Response.error() : response;
  };

  for (const german of [connect({ locale: 'de' }), connect({ locale: 'de', fetch: asBrowser })]) {
    for (const slug of ['mug', 'becher', 'tasse']) {
      const $meta = { redirected: slug !== 'tasse' };
      expect(await german.products.bySlug(slug), slug).toMatchObject({ id, name: 'Becher', slug: 'tasse', $meta });
    }
  }
});

test('phrases translate options for the whole shop', async ({ staff, guest }) => {
  const mug = await addMug(staff);
  await staff.variants.create({ product: mug, options: { Size: 'Large' } });
  await staff.phrases.create({ locale: 'de', kind: 'optionName', original: 'Size', text: 'Größe' });

  expect(await Array.fromAsync(staff.phrases.all({ filter: { locale: 'de' } }))).toMatchObject([{ text: 'Größe' }]);
  expect((await guest.products.get(mug.id, { locale: 'de' })).options).toMatchObject([{ name: 'Größe' }]);
});

test('texts are listed, translated, confirmed and exported', async ({ staff }) => {
  const mug = await publish(staff, 'Mug');
  const filter = { locale: 'de', field: ['name'] };
  const [missing] = await Array.fromAsync(staff.texts.all({ filter: { ...filter, state: ['missing', 'outdated'] } }));

  expect(await staff.texts.update(missing.id, { translation: 'Becher' })).toMatchObject({ state: 'translated' });
  await staff.products.update(mug.id, { name: 'Big mug' });
  expect(await (await staff.texts.export({ ...filter, state: ['outdated'] })).text()).toMatch(/Big mug.*Becher/);
  expect(await staff.texts.confirm(missing.id)).toMatchObject({ state: 'translated', original: 'Big mug' });
  expect(await (await staff.texts.export({ ...filter, state: ['outdated'] })).text()).not.toContain('Becher');
});

test("prices are filled, written, and read in the client's currency", async ({ staff, connect }) => {
  const { id } = await addMug(staff);
  const inYen = connect({ currency: 'JPY' });
  const fill = { to: 'JPY', rate: '150' };

  expect(await staff.variants.fillPrices({ ...fill, dryRun: true })).toMatchObject({ sample: [{ newPrice: '1500' }] });
  expect(await inYen.products.get(id)).toMatchObject({ price: null, currency: 'JPY' });
  expect(await staff.variants.fillPrices(fill)).toMatchObject({ added: 1 });
  const [variant] = (await staff.variants.list()).items;
  expect(variant.prices).toEqual({ JPY: { price: '1500' } });
  await staff.variants.update(variant.id, { ...variant, prices: { EUR: { price: '9.50' } } });

  expect((await inYen.products.suggestions('mug')).products).toMatchObject([{ price: '1500' }]);
  expect(await inYen.products.bySlug('mug', { currency: 'EUR' })).toMatchObject({ price: '9.50', currency: 'EUR' });
  expect(await inYen.products.get(id, { currency: null })).toMatchObject({ price: '10.00', currency: 'USD' });
});
