import { attach, defineResource, defineRoute } from 'shelfline';
import {
  ArrangeVariants,
  badgeOf,
  ChangeProductStatus,
  CountProductsOfCategories,
  CreateProduct,
  CreateVariant,
  DeleteProduct,
  DeleteVariant,
  DuplicateProduct,
  GetAvailableCategories,
  GetProductBySlug,
  GetProductsByIds,
  GetProductsOfCategories,
  GetShopOverview,
  GetVariantsByIds,
  GetVariantsOfProducts,
  ListProducts,
  ListProductValues,
  ListVariants,
  optionsOf,
  Product,
  ProductStatus,
  RestoreProduct,
  RestoreVariant,
  ReviseProducts,
  ReviseVariants,
  SuggestProducts,
  UpdateProduct,
  UpdateVariant,
  Variant,
  WriteVariants,
} from 'shelfline/contracts';
import { z } from 'zod';

export const productResource = defineResource({
  type: 'products',
  shape: Product,
  translatable: ['name', 'slug', 'summary', 'description', 'seo', 'images', 'options'],
  list: ListProducts,
  byIds: GetProductsByIds,
  bySlug: GetProductBySlug,
  create: CreateProduct,
  update: UpdateProduct,
  revise: ReviseProducts,
  delete: DeleteProduct,
  restore: RestoreProduct,
  parameters: ['withFacets', 'facets'],
  patches: { status: ChangeProductStatus },
  relationships: {
    categories: { type: 'categories', key: 'categoryIds' },
    variants: {
      type: 'variants',
      load: GetVariantsOfProducts,
      filter: ['product', 'id'],
      inverseKey: 'productId',
      arrange: ArrangeVariants,
    },
  },
  meta: ({ status }, locale) => ({ status: ProductStatus.badge(status, locale) }),
  metaShape: z.object({ status: badgeOf(ProductStatus) }),
  listMetaShape: z.object({
    availableStatuses: optionsOf(ProductStatus),
    availableCategories: GetAvailableCategories.output,
  }),
  listMeta: async (send, locale) => ({
    availableStatuses: ProductStatus.options(locale),
    availableCategories: await send(GetAvailableCategories, {}),
  }),
});

export const variantResource = defineResource({
  type: 'variants',
  shape: Variant,
  translatable: ['image', 'options'],
  list: ListVariants,
  byIds: GetVariantsByIds,
  create: CreateVariant,
  update: UpdateVariant,
  revise: ReviseVariants,
  delete: DeleteVariant,
  restore: RestoreVariant,
  bulk: WriteVariants,
  relationships: { product: { type: 'products', key: 'productId' } },
});

export const productsOfCategories = attach('categories', {
  attributes: { productsCount: CountProductsOfCategories },
  relationships: { products: { type: 'products', load: GetProductsOfCategories, filter: ['category', 'slug'] } },
});

export const suggestions = defineRoute({
  name: 'products:suggestions',
  method: 'GET',
  path: '/products/suggestions',
  message: SuggestProducts,
  filters: ['q'],
  takesPerspective: true,
  doc: { summary: 'Suggest products, categories and brands while a shopper types', status: 200 },
  reply: ({ products, ...meta }) => ({
    document: { data: products.map(({ id, ...attributes }) => ({ type: 'products', id, attributes })), meta },
  }),
});

export const duplication = defineRoute({
  name: 'products:duplicate',
  method: 'POST',
  path: '/products/:id/duplicate',
  message: DuplicateProduct,
  doc: { summary: 'Make a draft copy of a product, with its variants', status: 201, type: 'products' },
  input: ({ params }) => ({ id: params.id }),
  async reply(copy, { render, origin }) {
    const reply = await render('products', copy);
    return { ...reply, status: 201, headers: { ...reply.headers, location: `${origin}/api/v1/products/${copy.id}` } };
  },
});

export const valuesInUse = defineRoute({
  name: 'products:values',
  method: 'GET',
  path: '/product-values',
  message: ListProductValues,
  parameters: ['field'],
  filters: ['search'],
  doc: {
    summary: 'List the brands, tags or option names that products have',
    status: 200,
    document: z.object({ meta: ListProductValues.output }),
  },
  reply: (meta) => ({ document: { meta } }),
});

export const shopOverview = defineRoute({
  name: 'shop',
  method: 'GET',
  path: '/shop',
  message: GetShopOverview,
  takesPerspective: true,
  doc: {
    summary: "Give the shop's locales, currencies and menu",
    status: 200,
    document: z.object({ meta: GetShopOverview.output }),
  },
  reply: (meta) => ({ document: { meta } }),
});
