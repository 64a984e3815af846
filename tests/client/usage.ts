// Compiled and never run, with a browser's globals and none of Node's.
import {
  type Client,
  createClient,
  type Descriptions,
  type FilterOf,
  type Identifier,
  type RecordOf,
  ShelflineError,
} from 'shelfline/client';
import {
  type AttachedFacet,
  ById,
  command,
  Id,
  listInput,
  pageOf,
  permission,
  query,
  recordFields,
  z,
} from 'shelfline/contracts';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
/** `is<T>()(value)` compiles only if the value has exactly that type, so `any` and `never` fail. */
declare function is<Wanted>(): <Got>(value: Got, ...wrong: Same<Got, Wanted> extends true ? [] : [never]) => void;

export const client = createClient({ url: 'http://shop.test', fetch });

export async function includesAndFields() {
  const mug = await client.products.bySlug('mug', { include: ['variants', 'categories.parent'] });
  is<string>()(mug.name);
  is<'products'>()(mug.type);
  is<(number | null)[]>()(mug.variants.map(({ stock }) => stock));
  is<string | undefined>()(mug.categories[0]?.parent?.name);
  is<number | undefined>()(mug.categories[0]?.productsCount);
  is<boolean>()(mug.$meta.included.variants.capped);
  is<string>()(mug.$meta.status.label);
  mug satisfies RecordOf<'products', 'variants'>;

  const bare = await client.products.get('id');
  is<Identifier<'categories'>[]>()(bare.categories);
  // @ts-expect-error: it was not included
  bare.variants;
  // @ts-expect-error: a relationship's key is no attribute
  bare.categoryIds;

  const card = await client.products.get('id', {
    include: ['variants'],
    fields: { products: ['name'], variants: ['sku'] },
  });
  is<string>()(card.name);
  is<string | null | undefined>()(card.variants[0]?.sku);
  // @ts-expect-error: it is not in the fieldset
  card.price;
  // @ts-expect-error: nor is this, in the included type's
  card.variants[0]?.stock;

  const post = await client.posts.get('id', { include: ['author'] });
  is<string | undefined>()(post.author?.name);
  // @ts-expect-error: an author has only a name
  post.author?.createdAt;

  // @ts-expect-error: no such relationship
  client.products.get('id', { include: ['variant'] });
  // @ts-expect-error: no such relationship further down
  client.products.get('id', { include: ['variants.parent'] });
  // @ts-expect-error: too deep
  client.categories.get('id', { include: ['parent.parent.parent.parent.parent'] });
  // @ts-expect-error: no such field
  client.products.get('id', { fields: { products: ['title'] } });
  // @ts-expect-error: no such type
  client.products.get('id', { fields: { products: ['name'], goods: ['name'] } });
  // @ts-expect-error: variants have no slug
  client.variants.bySlug('red');
}

export async function lists(filter: FilterOf<'products'>) {
  const { meta } = await client.products.list({
    filter: { ...filter, brand: ['A', 'B'], option: { Size: ['S', 'M'] }, inStock: true, minPrice: 5 },
    sort: ['-price', 'name'],
    facets: ['brands'],
  });
  is<number>()(meta.total);
  is<{ value: string; count: number }[]>()(meta.facets.brands);
  is<string | null | undefined>()(meta.search?.correction);
  // @ts-expect-error: it was not asked for
  meta.facets.tags;
  is<number>()((await client.products.list({ withFacets: true })).meta.facets.onSale);
  // @ts-expect-error: none was asked for
  (await client.products.list()).meta.facets;
  // @ts-expect-error: the extras were turned off
  (await client.products.list({ withExtras: false })).meta.availableStatuses;
  for await (const variant of client.variants.all({ include: ['product'] })) is<string>()(variant.product.name);
  is<string | undefined>()((await client.categories.tree({ maxDepth: 2 }))[0]?.children[0]?.children[0]?.slug);
  is<string[]>()((await client.products.suggestions('mu')).brands);

  // @ts-expect-error: no such filter
  client.products.list({ filter: { brand: 'A', colour: 'red' } });
  // @ts-expect-error: a wrong value
  client.products.list({ filter: { status: 'live' } });
  // @ts-expect-error: no such sort
  client.products.list({ sort: ['-brand'] });
  // @ts-expect-error: no such facet
  client.products.list({ facets: ['colours'] });
  // @ts-expect-error: no such option
  client.products.list({ sort: 'name', filters: {} });
  // @ts-expect-error: this list has no facets
  client.variants.list({ sort: 'sku', withFacets: true });
}

export async function writes() {
  const mug = await client.products.create({ name: 'Mug', price: 5, categories: ['id'] }, { include: ['variants'] });
  await client.products.update(mug.id, mug, { ifMatch: mug.$meta.etag });
  await client.products.update(mug.id, { ...mug, name: 'Cup' });
  await client.variants.create({ product: mug, options: { Size: 'S' } });
  await client.categories.update('id', await client.categories.get('id', { include: ['ancestors', 'parent'] }));
  await client.categories.update('id', { parent: null });
  await client.products.link(mug.id, 'categories', ['id']);

  // @ts-expect-error: a name is required
  client.products.create({ price: 5 });
  // @ts-expect-error: a product is required
  client.variants.create({ sku: 'A' });
  // @ts-expect-error: a product is no category
  client.categories.update('id', { parent: mug });
  // @ts-expect-error: it is read-only
  client.products.update('id', { name: 'Mug', maxPrice: '5' });
  // @ts-expect-error: so is this relationship
  client.categories.link('id', 'ancestors', []);
  // @ts-expect-error: it is a to-one
  client.categories.link('id', 'parent', []);
  // @ts-expect-error: an adjustment is never edited
  client.stockAdjustments.update('id', {});

  const [product, variant, nothing] = await client.operations((op) => [
    op.create('products', { name: 'Mug' }, { lid: 'mug' }),
    op.create('variants', { product: { lid: 'mug' } }),
    op.delete('posts', 'id'),
  ]);
  is<string>()(product.name);
  is<string | null>()(variant.sku);
  is<undefined>()(nothing);
  // @ts-expect-error: no such attribute
  client.operations((op) => [op.update('products', 'id', { name: 'Mug', title: 'Mug' })]);
}

export function errors(error: unknown) {
  if (!(error instanceof ShelflineError)) return;
  is<string | undefined>()(error.errors[0]?.source?.pointer);
  // @ts-expect-error: no such kind
  error.kind === 'missing';
}

const Review = z.object({ ...recordFields, stars: z.int(), productId: Id });
const access = { permission: permission('reviews.all', 'editor') };
const ListReviews = query('reviews.list', {
  ...access,
  input: listInput({ product: Id }, ['stars']),
  output: pageOf(Review),
});
const CreateReview = command('reviews.create', {
  ...access,
  input: Review.pick({ stars: true, productId: true }),
  output: Review,
});
const DeleteReview = command('reviews.delete', { ...access, input: ById, output: Review });

export async function ownDomains() {
  const shop = createClient({
    url: 'http://shop.test',
    resources: {
      reviews: {
        types: {} as {
          shape: typeof Review;
          list: typeof ListReviews;
          create: typeof CreateReview;
          delete: typeof DeleteReview;
        },
        relationships: { product: { type: 'products', key: 'productId' } },
      },
      products: {
        types: {} as {
          attributes: { rating: number | null; specs: { fabric?: string } };
          writes: { specs: { fabric?: string | null } };
          filters: { specs: { fabric?: string[] } };
          sorts: { rating: true };
          facets: { specs: { fabric: { value: string; count: number }[] } };
        },
        relationships: { reviews: { type: 'reviews' } },
      },
    },
  });

  const { items, meta } = await shop.products.list({
    filter: { specs: { fabric: ['Wool'] }, brand: 'A' },
    sort: ['-rating', 'name'],
    include: ['reviews', 'variants.product'],
    facets: ['specs', 'brands'],
  });
  is<number | undefined>()(items[0]?.reviews[0]?.stars);
  is<number | null | undefined>()(items[0]?.variants[0]?.product.rating);
  is<number | undefined>()(meta.facets.specs.fabric[0]?.count);
  await shop.products.update('id', { specs: { fabric: null } });
  await shop.reviews.create({ stars: 5, product: 'id' });

  // @ts-expect-error: it is read-only
  shop.products.update('id', { name: 'Mug', rating: 5 });
  // @ts-expect-error: no such member
  shop.products.list({ filter: { specs: { cloth: ['Wool'] } } });
  // @ts-expect-error: no such message
  shop.reviews.update('id', {});
  // @ts-expect-error: another client is not extended
  client.reviews;
  return shop;
}

const resources = { products: { types: {} as { attributes: { rating: number } } } } as const satisfies Descriptions;
export const rated: Client<typeof resources> = createClient({ url: 'http://shop.test', resources });
export const ratingOf = (product: RecordOf<'products', never, typeof resources>) => is<number>()(product.rating);
export const cards = () => client.products.list({ include: ['variants'], facets: ['brands'] });
export const card = () => client.products.bySlug('mug', { include: ['categories.parent'] });
export const { products } = client;

export async function customFields() {
  const { items, meta } = await client.products.list({
    filter: { custom: { fabric: ['Wool', 'Silk'], width: { min: 10 }, washable: true } },
    sort: ['-custom.width', 'name'],
    facets: ['custom'],
  });
  is<string | number | boolean | string[] | undefined>()(items[0]?.custom.fabric);
  is<AttachedFacet | undefined>()(meta.facets.custom.fabric);
  await client.variants.update('id', { custom: { width: 3, fabric: null } });

  // @ts-expect-error: variants are not filtered by them
  client.variants.list({ filter: { custom: { fabric: 'Wool' } } });
  // @ts-expect-error: only the bus takes this name
  client.products.list({ sort: '@custom.width' });
}

export async function languagesAndCurrencies() {
  const shop = createClient({ url: 'http://shop.test', locale: 'de', currency: 'JPY' });
  const mug = await shop.products.bySlug('becher', { locale: null, include: ['variants'] });
  is<string | undefined>()(mug.slugs?.de);
  is<string | undefined>()(mug.$meta.perspective?.locale);
  is<string[]>()((await shop.perspectives()).currency);
  await shop.categories.tree({ locale: 'fr' });
  await shop.products.suggestions('bech', { currency: 'EUR' });
  await shop.products.update(mug.id, mug);
  await shop.posts.update('id', { translations: { de: { title: 'Neues', seo: { title: null } }, fr: null } });
  is<string | undefined>()(mug.variants[0]?.prices?.JPY?.sale?.price);
  for (const variant of mug.variants) await shop.variants.update(variant.id, variant);
  await shop.variants.update('id', { prices: { JPY: { price: 1500, sale: null }, EUR: null } });
  await shop.phrases.create({ locale: 'de', kind: 'optionName', original: 'Size', text: 'Größe' });

  // @ts-expect-error: a write has no locale
  shop.products.update('id', { name: 'Becher' }, { locale: 'de' });
  // @ts-expect-error: it is read-only
  shop.products.update('id', { slugs: { de: 'becher' } });
}
