import fc from 'fast-check';
import * as contracts from 'shelfline/contracts';

// Random writes and questions, over so few values that they often meet.

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const oneOf = (...values) => fc.constantFrom(...values);
const anyOf = (...values) => fc.subarray(values, { minLength: 1, maxLength: 2 });
const rarely = (arbitrary) => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 7 });

export const hour = (n) => new Date(Date.UTC(2030, 0, 1, 12 + n)).toISOString();
const amount = oneOf(0, 5, 10, 20, 40);
const status = oneOf('published', 'published', 'published', 'published', 'draft', 'archived');

const product = fc.record({
  name: oneOf('Lamp', 'lamp', 'Velvet Lamp', 'Velvet Rug', 'Écru Rug', 'Zebra Rug'),
  status,
  publishedAt: oneOf(-4, -4, -4, 0, 1, 2).map(hour),
  listed: oneOf(true, true, true, true, false),
  brand: oneOf('Acme', 'ACME', 'Noël', 'Smith, Jones', null),
  tags: fc.subarray(['Gift', 'Éco', 'new']),
});
const sale = fc.option(
  fc.record({ price: amount, startsAt: oneOf(null, hour(-1), hour(1)), endsAt: oneOf(null, hour(2), hour(3)) }),
  { freq: 2 },
);
const variant = fc.record({
  sku: oneOf('A1', 'B2', 'C3', 'D4', null, null, null, null),
  options: fc.oneof(
    fc.record({ Color: oneOf('Black', 'White'), Size: oneOf('S', 'M') }),
    fc.record({ COLOR: oneOf('BLACK', 'Red') }),
  ),
  regularPrice: oneOf(5, 10, 20, 40, null),
  sale,
  stock: oneOf(null, 0, 0, -1, 3),
  backorder: oneOf(false, false, false, true),
  enabled: oneOf(true, true, true, false),
});

/** Each takes the application, the drawn values and the known ids, to which it adds those of what it creates. */
const writes = {
  async createProduct(app, { product, categoryIds, variants }, known) {
    const { id } = await app.command(contracts.CreateProduct, { ...product, categoryIds });
    known.products.push(id);
    for (const one of variants)
      known.variants.push((await app.command(contracts.CreateVariant, { ...one, sku: null, productId: id })).id);
  },
  updateProduct: (app, { id, product, categoryIds }) =>
    app.command(contracts.UpdateProduct, { id, ...product, categoryIds }),
  saveProducts: (app, { id, product: { brand, tags }, categoryIds }) =>
    app.command(contracts.SaveProducts, { products: [{ id, brand, tags, categoryIds }] }),
  changeStatus: (app, { id, product }) => app.command(contracts.ChangeProductStatus, { id, status: product.status }),
  deleteProduct: (app, { id }) => app.command(contracts.DeleteProduct, { id }),
  restoreProduct: (app, { id }, { deleted }) => app.command(contracts.RestoreProduct, { id: deleted[0] ?? id }),
  async createVariant(app, { id, variant }, known) {
    known.variants.push((await app.command(contracts.CreateVariant, { ...variant, productId: id })).id);
  },
  updateVariant: (app, { variantId, variant }) => app.command(contracts.UpdateVariant, { id: variantId, ...variant }),
  moveVariant: (app, { variantId, id }) => app.command(contracts.UpdateVariant, { id: variantId, productId: id }),
  async deleteVariant(app, { variantId }, known) {
    await app.command(contracts.DeleteVariant, { id: variantId });
    known.deletedVariant = variantId;
  },
  restoreVariant: (app, { variantId }, known) =>
    app.command(contracts.RestoreVariant, { id: known.deletedVariant ?? variantId }),
  moveCategory: (app, { categoryId, categoryIds }) =>
    app.command(contracts.UpdateCategory, { id: categoryId, parentId: categoryIds[0] ?? null }),
  renameCategory: (app, { categoryId, word }) => app.command(contracts.UpdateCategory, { id: categoryId, name: word }),
};

const translate = (app, type, id, value) => app.command(contracts.SetTranslations, { type, id, value });

/** The further writes of a shop with several locales and currencies. */
const foreignWrites = {
  translateProduct: (app, { id, foreign }) => translate(app, 'products', id, foreign.translations),
  translateCategory: (app, { categoryId, foreign: { locale, word } }) =>
    translate(app, 'categories', categoryId, { [locale]: { name: word } }),
  setPhrases: (app, { foreign: { phrases } }) => app.command(contracts.SetPhrases, { phrases }),
  setPrices: (app, { variantId, foreign }) =>
    app.command(contracts.SetPrices, { id: variantId, value: foreign.prices }),
};
export const kindsOfWrite = (isInternational) => Object.keys({ ...writes, ...(isInternational && foreignWrites) });

export const international = {
  locales: ['en', 'de', 'de-CH', 'sv'],
  settings: { pricing: { currencies: ['EUR', 'JPY'] } },
};

const locale = oneOf('de', 'de', 'de-CH', 'sv');
const mostly = (arbitrary) => fc.option(arbitrary, { freq: 6 });
const texts = some({
  name: mostly(oneOf('Äther Leuchte', 'Azur Leuchte', 'azur Leuchte', 'Åra Teppich', 'Öl Teppich', 'Zelt Lamp')),
  slug: mostly(fc.tuple(oneOf('ära', 'arm', 'öl', 'zelt'), fc.nat(99)).map((parts) => parts.join('-'))),
});
const phrase = (kind, original, option, ...translations) =>
  fc.record({ locale, text: mostly(oneOf(...translations)) }).map((drawn) => ({ ...drawn, kind, original, option }));
const pricesInOne = mostly(fc.record({ price: oneOf(5, 10, 20, 40, 40, null), sale }));
const foreign = fc.record({
  locale,
  word: mostly(oneOf('Vorrat', 'Wiese', 'Ängar', 'Zimmer')),
  translations: some({ de: mostly(texts), 'de-CH': mostly(texts), sv: mostly(texts) }),
  phrases: fc.uniqueArray(
    fc.oneof(
      phrase('optionName', 'Color', null, 'Farbe'),
      phrase('optionValue', 'Black', null, 'Schwarz', 'Dunkel'),
      phrase('optionValue', 'black', 'color', 'Dunkel'),
      phrase('optionValue', 'Red', null, 'Dunkel'),
    ),
    { minLength: 1, maxLength: 3, selector: ({ original }) => original },
  ),
  prices: fc.oneof(fc.record({ JPY: pricesInOne, EUR: pricesInOne }), fc.record({ JPY: pricesInOne })),
});

const anyWrite = (isInternational) =>
  fc.record({
    kind: oneOf(...kindsOfWrite(isInternational), ...(isInternational ? Object.keys(foreignWrites) : [])),
    picks: fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 }),
    places: fc.subarray([0, 1, 2, 3, 4], { maxLength: 2 }),
    word: oneOf('Garden', 'Pantry', 'Cellar'),
    variants: fc.array(variant, { maxLength: 3 }),
    ...{ product, variant },
    ...(isInternational && { foreign }),
  });

export function write(app, { kind, picks, places, ...drawn }, known) {
  const [id, variantId, categoryId] = [known.products, known.variants, known.categories].map(
    (ids, at) => ids[picks[at] % ids.length],
  );
  const categoryIds = places.map((at) => known.categories[at]);
  return (writes[kind] ?? foreignWrites[kind])(app, { ...drawn, id, variantId, categoryId, categoryIds }, known);
}

const sortKeys = ['name', 'slug', 'price', 'status', 'available', 'publishedAt', 'createdAt', 'updatedAt'];
const filters = {
  status: oneOf('active', 'draft', 'published'),
  category: anyOf('home', 'lighting', 'desk', 'floors', 'garden', 'nowhere'),
  brand: anyOf('acme', 'NOEL', 'Smith, Jones'),
  tag: anyOf('gift', 'eco', 'NEW'),
  sku: anyOf('A1', 'B2', 'C3', 'D4'),
  minPrice: oneOf(0, 5, 10),
  maxPrice: oneOf(10, 20, 40),
  option: some({ color: anyOf('black', 'WHITE', 'Red'), SIZE: anyOf('s', 'M') }),
  inStock: fc.boolean(),
  onSale: fc.boolean(),
  minVariantPrice: oneOf(0, 5, 10),
  maxVariantPrice: oneOf(10, 20, 40),
  search: oneOf('lam', 'velvet rug', 'ecru', 'black', 'acme'),
  q: oneOf('lamp', 'velvet', 'garden', 'pantry', 'cellar'),
};

const colors = anyOf('black', 'WHITE', 'schwarz', 'Dunkel');
const foreignFilters = {
  option: some({ color: colors, FARBE: colors, size: anyOf('s', 'M') }),
  search: oneOf('lam', 'velvet rug', 'leuch', 'azur leuchte', 'black', 'dunk'),
  q: oneOf('lamp', 'garden', 'cellar', 'teppich', 'vorrat', 'wiese', 'schwarz'),
};
const perspective = fc.record({
  locale: oneOf(undefined, 'en', 'de', 'de', 'de-CH', 'de-CH', 'sv'),
  currency: oneOf(undefined, 'USD', 'JPY', 'JPY', 'EUR'),
});

/** A list's input, who asks, and in which perspective. */
const anyQuestion = (isInternational) =>
  fc
    .record({
      ...Object.fromEntries(
        Object.entries({ ...filters, ...(isInternational && foreignFilters) }).map(([name, arbitrary]) => [
          name,
          rarely(arbitrary),
        ]),
      ),
      isStaff: fc.boolean(),
      sort: fc.uniqueArray(oneOf(...sortKeys.flatMap((key) => [key, `-${key}`])), {
        maxLength: 2,
        selector: (key) => key.replace('-', ''),
      }),
      ...(isInternational && { perspective }),
    })
    .map((question) => JSON.parse(JSON.stringify(question)));

/** Gives the next random value of each kind, in the same order for the same seed. */
export function drawing(seed, isInternational) {
  const from = (arbitrary) => () => fc.sample(arbitrary, { seed: seed++, numRuns: 1, unbiased: true })[0];
  const anyNumber = from(fc.nat(1_000_000));
  return {
    write: from(anyWrite(isInternational).map((drawn) => structuredClone(drawn))),
    question: from(anyQuestion(isInternational)),
    below: (end) => anyNumber() % end,
  };
}

export async function stockShop(app, draw, isInternational) {
  const paths = [['Home', 'Lighting', 'Desk'], ['Home', 'Floors'], ['Garden']];
  const { createdIds } = await app.command(contracts.EnsureCategoryPaths, { paths });
  const known = { categories: createdIds, products: [], variants: [], deleted: [] };
  while (known.products.length < 16) await write(app, { ...draw.write(), kind: 'createProduct' }, known).catch(refused);
  if (!isInternational) return known;
  for (const [kind, ids] of [
    ['translateProduct', known.products],
    ['translateCategory', known.categories],
    ['setPrices', known.variants],
    ['setPhrases', known.categories],
  ]) {
    for (const at of ids.keys()) await write(app, { ...draw.write(), kind, picks: [at, at, at] }, known).catch(refused);
  }
  return known;
}

/** A random write may break a rule, as in moving a category under itself. Any other error is a bug. */
export function refused(error) {
  if (error.name !== 'Failure') throw error;
}
