import { GetCategoriesByIds, GetProductsByIds, GetVariantsOfProducts } from 'shelfline/contracts';
import { lensOf } from './naive-perspectives.ts';

// What lists must answer, worked out in the plainest way from lookups by id, which do not use the read model.

export const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const least = (numbers) => (numbers.length > 0 ? Math.min(...numbers) : null);
const pricesOf = (records) => records.map(({ price }) => price).filter((price) => price !== null);
const isAmong = (wanted, values) => !wanted || wanted.some((one) => values.map(fold).includes(fold(one)));
const isBetween = (price, min, max) =>
  (min ?? max) === undefined || (price !== null && price >= (min ?? 0) && price <= (max ?? Infinity));
const wordsIn = (texts) => fold(texts.join(' ')).match(/\w+/g) ?? [];

function variantAt(now, { sku, enabled, options, regularPrice, sale, stock, backorder }) {
  const regular = regularPrice === null ? null : Number(regularPrice);
  const onSale =
    sale !== null && Number(sale.price) < regular && (sale.startsAt ?? '') <= now && now < (sale.endsAt ?? '9');
  return {
    ...{ sku, enabled, onSale },
    options: Object.fromEntries(Object.entries(options).map((pair) => pair.map(fold))),
    price: onSale ? Number(sale.price) : regular,
    inStock: stock === null || stock > 0 || backorder,
  };
}

/** The live records at this moment, as they are stored. */
export async function readStore(app, { products: ids, categories: categoryIds }) {
  return {
    now: app.clock.now().toISOString(),
    categories: await app.query(GetCategoriesByIds, { ids: categoryIds }),
    products: await app.query(GetProductsByIds, { ids }),
    variantsOf: await app.query(GetVariantsOfProducts, { ids }),
  };
}

/** The products of a store. Everything that depends on the reader's language or currency is settled here. */
export function catalogOf(store, perspective = {}) {
  const show = lensOf(store, perspective);
  const categories = store.categories.map(show.texts);
  const pathOf = (id) => categories.filter((one) => one.id === id).flatMap((one) => [one, ...pathOf(one.parentId)]);

  return store.products.map(show.texts).map((product) => {
    const { id, name, slug, status, listed, brand, tags, publishedAt, createdAt, updatedAt } = product;
    const all = (store.variantsOf[id]?.items ?? []).map((variant) => variantAt(store.now, show.variant(variant)));
    const variants = all.filter(({ enabled }) => enabled);
    const places = product.categoryIds.flatMap(pathOf);
    return {
      ...{ id, slug, status, tags, publishedAt, createdAt, updatedAt, variants, all },
      name: perspective.locale ? name : fold(name),
      brands: brand === null ? [] : [brand],
      isPublic: status === 'published' && listed && publishedAt <= store.now,
      price: least(pricesOf(variants)),
      available: variants.some(({ inStock }) => inStock),
      categories: places.map((place) => place.slug),
      words: wordsIn([name, brand ?? '', ...tags, ...variants.flatMap(({ options }) => Object.values(options))]),
      categoryWords: wordsIn(places.map((place) => place.name)),
    };
  });
}

/** In a locale, an option's name or value that none of the reader's products has is taken for an original. */
export function withOptionsAsShown(store, catalog, question) {
  if (!question.option || !question.perspective?.locale) return question;
  const { phraseFor } = lensOf(store, question.perspective);
  const variants = matching(catalog, { isStaff: question.isStaff }).flatMap((product) => product.variants);
  const valuesOf = (name) => variants.flatMap(({ options }) => options[fold(name)] ?? []);
  const option = {};
  for (const [typed, values] of Object.entries(question.option)) {
    const name = fold(valuesOf(typed).length > 0 ? typed : phraseFor('optionName', typed));
    const shown = (value) => (valuesOf(name).includes(fold(value)) ? value : phraseFor('optionValue', value, typed));
    option[name] = [...(option[name] ?? []), ...values.map(shown)];
  }
  return { ...question, option };
}

const variantsMatching = ({ variants }, { option = {}, inStock, onSale, minVariantPrice, maxVariantPrice }) =>
  variants.filter(
    (variant) =>
      Object.entries(option).every(([name, values]) => isAmong(values, [variant.options[fold(name)] ?? ''])) &&
      variant.inStock === (inStock ?? variant.inStock) &&
      variant.onSale === (onSale ?? variant.onSale) &&
      isBetween(variant.price, minVariantPrice, maxVariantPrice),
  );

function passesVariantFilters(product, filters) {
  const { option = {}, inStock, onSale, minVariantPrice, maxVariantPrice } = filters;
  const given = [...Object.values(option), inStock, onSale, minVariantPrice, maxVariantPrice].filter(
    (value) => value !== undefined,
  );
  if (given.length === 0) return true;
  if (given.length === 1 && inStock === false) return !product.available;
  if (given.length === 1 && onSale === false) return !product.variants.some((variant) => variant.onSale);
  return variantsMatching(product, filters).length > 0;
}

function passesProductFilters(product, { isStaff, status, category, brand, tag, sku, minPrice, maxPrice, q, search }) {
  const skus = (isStaff ? product.all : product.variants).map((variant) => variant.sku ?? '');
  return (
    (isStaff || product.isPublic) &&
    isAmong(status === 'active' ? ['draft', 'published'] : status && [status], [product.status]) &&
    isAmong(category, product.categories) &&
    isAmong(brand, product.brands) &&
    isAmong(tag, product.tags) &&
    isAmong(sku, skus) &&
    isBetween(product.price, minPrice, maxPrice) &&
    (!search || wordsIn([search]).every((start) => product.words.some((word) => word.startsWith(start)))) &&
    (!q || [...product.words, ...product.categoryWords].includes(q))
  );
}

/** `filters` is a list's input, with `isStaff`. Its `q` is one whole word. */
export const matching = (catalog, filters) =>
  catalog.filter((product) => passesProductFilters(product, filters) && passesVariantFilters(product, filters));

export function sorted(products, sort, locale = undefined) {
  const keys = sort.length > 0 ? sort : ['createdAt'];
  return products.toSorted((a, b) => {
    for (const key of [...keys, keys.at(-1).startsWith('-') ? '-id' : 'id']) {
      const [mine, theirs] = [a, b].map((product) => product[key.replace('-', '')]);
      if (mine === theirs) continue;
      if (mine === null || theirs === null) return mine === null ? 1 : -1;
      const isBefore = locale && /name|slug/.test(key) ? mine.localeCompare(theirs, locale) < 0 : mine < theirs;
      return isBefore === key.startsWith('-') ? 1 : -1;
    }
    return 0;
  });
}

/** Each count is the total of the list in which that filter has that value. */
export function facetsOf(catalog, filters) {
  const totalWith = (change) => matching(catalog, { ...filters, ...change }).length;
  const counts = (values, changeFor) =>
    Object.fromEntries(values.map((value) => [fold(value), totalWith(changeFor(value))]).filter(([, count]) => count));
  const countsOf = (field, filter) =>
    counts([...new Set(catalog.flatMap((product) => product[field]))], (value) => ({ [filter]: [value] }));
  const rangeOf = (prices) => (prices.length > 0 ? [Math.min(...prices), Math.max(...prices)] : [null, null]);
  const pairs = catalog.flatMap(({ variants }) => variants.flatMap(({ options }) => Object.entries(options)));
  const chosen = Object.fromEntries(Object.entries(filters.option ?? {}).map(([name, values]) => [fold(name), values]));
  const atAnyPrice = { ...filters, minVariantPrice: undefined, maxVariantPrice: undefined };

  return {
    categories: countsOf('categories', 'category'),
    brands: countsOf('brands', 'brand'),
    tags: countsOf('tags', 'tag'),
    price: rangeOf(pricesOf(matching(catalog, { ...filters, minPrice: undefined, maxPrice: undefined }))),
    options: counts([...new Set(pairs.map((pair) => pair.join('=')))], (pair) => {
      const [name, value] = pair.split('=');
      return { option: { ...chosen, [name]: [value] } };
    }),
    inStock: totalWith({ inStock: true }),
    onSale: totalWith({ onSale: true }),
    variantPrice: rangeOf(
      catalog
        .filter((product) => passesProductFilters(product, filters))
        .flatMap((product) => pricesOf(variantsMatching(product, atAnyPrice))),
    ),
  };
}

/** A list's own facets, in the form that `facetsOf` gives. */
export function comparable({ categories, brands, tags, price, options, inStock, onSale, variantPrice }) {
  const counts = (values) => Object.fromEntries(values.map(({ value, slug, count }) => [fold(value ?? slug), count]));
  const rangeOf = ({ min, max }) => [min, max].map((amount) => (amount === null ? null : Number(amount)));
  return {
    ...{ categories: counts(categories), brands: counts(brands), tags: counts(tags), inStock, onSale },
    ...{ price: rangeOf(price), variantPrice: rangeOf(variantPrice) },
    options: counts(
      options.flatMap(({ name, values }) => values.map(({ value, count }) => ({ value: `${name}=${value}`, count }))),
    ),
  };
}
