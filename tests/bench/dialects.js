// How each server is asked, and how its answer is read. All but `shelfline` are asked for the same few fields.
import { adminKey } from './processes.js';

const json = { 'content-type': 'application/json' };
const get = (path) => ({ method: 'GET', path });
const graphql = (query, variables, path = '/shop-api', headers = {}) => ({
  method: 'POST',
  path,
  headers: { ...json, ...headers },
  body: JSON.stringify({ query, variables }),
});
export const fetchFrom = (url, { path, ...request }) => fetch(url + path, request);

export const plain = ({ slug, name, variants }) => ({
  slug,
  name,
  variants: variants.map(({ sku, price }) => [sku, price]).sort(),
});

function fromJsonApi({ attributes, relationships }, included) {
  const variants = relationships.variants.data.map(
    ({ id }) => included.find((variant) => variant.id === id).attributes,
  );
  return plain({
    ...attributes,
    variants: variants.map(({ sku, price }) => ({ sku, price: Math.round(price * 100) })),
  });
}

const jsonApi = (fieldsets) => ({
  product: {
    ask: (slug) => get(`/api/v1/products/by-slug/${slug}?include=variants${fieldsets}`),
    read: ({ data, included }) => fromJsonApi(data, included),
    variantId: ({ included }) => included[0].id,
  },
  page: {
    ask: (number) => get(`/api/v1/products?sort=name&include=variants&page[number]=${number}${fieldsets}`),
    read: ({ data, included, meta }) => ({
      items: data.map((product) => fromJsonApi(product, included)),
      total: meta.total,
    }),
  },
  search: {
    ask: ({ word, brand }) =>
      get(
        `/api/v1/products?filter[q]=${word}&filter[brand]=${encodeURIComponent(brand)}&facets=brands,tags,categories&fields[products]=name,slug,price,maxPrice`,
      ),
    read: ({ data, meta }) => ({
      slugs: data.map(({ attributes }) => attributes.slug),
      total: meta.total,
      tags: Object.fromEntries(meta.facets.tags.map(({ value, count }) => [value, count])),
    }),
    totalField: 'total',
  },
  setStock: {
    ask: (id, stock) => ({
      method: 'PATCH',
      path: `/api/v1/variants/${id}`,
      headers: { ...json, authorization: `Bearer ${adminKey}` },
      body: JSON.stringify({ data: { type: 'variants', id, attributes: { stock } } }),
    }),
    read: ({ data }) => data.attributes.stock,
    stockField: 'stock',
  },
});

export const shelfline = jsonApi('');
export const sparse = jsonApi('&fields[products]=name,slug,description,variants&fields[variants]=sku,price');

export const floor = {
  product: { ask: (slug) => get(`/products/${slug}`), read: plain },
  page: {
    ask: (number) => get(`/products?page=${number}`),
    read: ({ items, total }) => ({ items: items.map(plain), total }),
  },
};

const fields = 'id name slug description variants { id sku price }';

export const vendure = {
  product: {
    ask: (slug) => graphql(`query ($slug: String) { product(slug: $slug) { ${fields} } }`, { slug }),
    read: ({ data }) => plain(data.product),
    variantId: ({ data }) => data.product.variants[0].id,
  },
  page: {
    ask: (number) =>
      graphql(
        `query ($skip: Int) { products(options: { skip: $skip, take: 25, sort: { name: ASC } }) { totalItems items { ${fields} } } }`,
        { skip: (number - 1) * 25 },
      ),
    read: ({ data }) => ({ items: data.products.items.map(plain), total: data.products.totalItems }),
  },
};

const facetValues = 'facetValues { count facetValue { id name facet { name } } }';
const valuesOf = ({ search }, facet) => search.facetValues.filter(({ facetValue }) => facetValue.facet.name === facet);

/** A search needs the ids of the brands, and a write needs a session. */
export async function vendureWithSearch(url) {
  const all = await fetchFrom(url, graphql(`{ search(input: { groupByProduct: true }) { ${facetValues} } }`));
  const brands = valuesOf((await all.json()).data, 'brand');
  const brandIds = new Map(brands.map(({ facetValue }) => [facetValue.name, facetValue.id]));
  const logIn = 'mutation { login(username: "bench", password: "for the benchmark alone") { __typename } }';
  const session = await fetchFrom(url, graphql(logIn, {}, '/admin-api'));
  const cookie = session.headers
    .getSetCookie()
    .map((text) => text.split(';')[0])
    .join('; ');

  const items = 'items { productId productName slug price { ... on PriceRange { min max } } }';
  return {
    ...vendure,
    search: {
      ask: ({ word, brand }) =>
        graphql(`query ($input: SearchInput!) { search(input: $input) { totalItems ${items} ${facetValues} } }`, {
          input: { term: word, facetValueFilters: [{ and: brandIds.get(brand) }], groupByProduct: true, take: 25 },
        }),
      read: ({ data }) => ({
        slugs: data.search.items.map(({ slug }) => slug),
        total: data.search.totalItems,
        tags: Object.fromEntries(valuesOf(data, 'tag').map(({ facetValue, count }) => [facetValue.name, count])),
      }),
      totalField: 'totalItems',
    },
    setStock: {
      ask: (id, stockOnHand) =>
        graphql(
          'mutation ($input: UpdateProductVariantInput!) { updateProductVariant(input: $input) { id stockOnHand } }',
          { input: { id, stockOnHand } },
          '/admin-api',
          { cookie },
        ),
      read: ({ data }) => data.updateProductVariant.stockOnHand,
      stockField: 'stockOnHand',
    },
  };
}
