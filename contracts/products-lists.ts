import { z } from 'zod';
import { Category } from './categories.ts';
import {
  AnyOf,
  AttachedFacets,
  AttachedName,
  anyone,
  ByIds,
  ByOwners,
  browseInput,
  Id,
  listInput,
  pageOf,
  perId,
  query,
  SearchOutcome,
  SearchQuery,
  SlugLookup,
  ValuesInUse,
} from './core/index.ts';
import { readAllProducts } from './products.ts';
import { Price, PriceInput, Product, ProductStatus } from './products-shapes.ts';

/** The change log's type for an option's name or value, as the id, that reads differently in some perspective. */
export const optionTexts = 'products.optionTexts';

const productSorts = ['name', 'slug', 'price', 'status', 'available', 'publishedAt', 'createdAt', 'updatedAt'] as const;

const PriceRange = z.object({ min: Price.nullable(), max: Price.nullable() });
const ValueCounts = z.array(z.object({ value: z.string(), count: z.int() }));

/**
 * The 100 commonest values of each filter. Each facet is counted without its own filter, so a count is the total
 * of the list in which that filter has that value.
 */
export const ProductFacets = z.object({
  categories: z.array(Category.pick({ id: true, slug: true, name: true, parentId: true }).extend({ count: z.int() })),
  brands: ValueCounts,
  tags: ValueCounts,
  price: PriceRange,
  options: z.array(z.object({ name: z.string(), values: ValueCounts })),
  /** How many products the filter of this name lets through when it is true. */
  inStock: z.int(),
  onSale: z.int(),
  variantPrice: PriceRange,
});
export type ProductFacets = z.output<typeof ProductFacets>;

const facetNames = ProductFacets.keyof().options;

export const ListProducts = query('products.list', {
  permission: anyone,
  input: browseInput(
    {
      id: z.array(Id).max(100),
      slug: SlugLookup,
      /** `active` means draft or published. */
      status: z.union([ProductStatus.schema, z.literal('active')], 'Must be a product status, or active'),
      /** Categories' slugs. Their descendants count too. */
      category: AnyOf,
      brand: AnyOf,
      tag: AnyOf,
      sku: AnyOf,
      hasImage: z.boolean(),
      /** Published, with a `publishedAt` in the future. */
      scheduled: z.boolean(),
      /** These two are about the product's `price`, which is its lowest. */
      minPrice: PriceInput,
      maxPrice: PriceInput,
      // These five must hold for one and the same variant.
      option: z
        .record(z.string().max(255), AnyOf)
        .refine((options) => Object.keys(options).length <= 20, 'At most 20 options can be filtered by'),
      inStock: z.boolean(),
      onSale: z.boolean(),
      minVariantPrice: PriceInput,
      maxVariantPrice: PriceInput,
      /** The shoppers' search, and the strict one. The best match comes first, unless the list is sorted. */
      q: SearchQuery,
      search: SearchQuery,
      deleted: z.boolean(),
      /** Asks for every facet. `facets` asks for those that it names. */
      withFacets: z.boolean(),
      facets: z
        .array(z.union([z.literal(facetNames), AttachedName], `Must be one of: ${facetNames.join(', ')}`))
        .max(100),
    },
    productSorts,
  ),
  output: pageOf(Product).extend({
    // Only a caller who names some facets gets fewer than all, and knows which.
    facets: (ProductFacets.partial() as unknown as typeof ProductFacets).optional(),
    attachedFacets: AttachedFacets.optional(),
    search: SearchOutcome.optional(),
  }),
});

/** What a search box offers while a shopper types. Whoever asks, it holds only what the public can list. */
export const SuggestProducts = query('products.suggest', {
  permission: anyone,
  input: z.strictObject({ q: SearchQuery }),
  output: z.object({
    products: z.array(Product.pick({ id: true, name: true, slug: true, price: true })),
    categories: z.array(Category.pick({ name: true, slug: true })),
    brands: z.array(z.string()),
    correction: SearchOutcome.shape.correction,
  }),
});

/** The 20 commonest brands, tags or option names that contain `search`, in any case. Drafts count too. */
export const ListProductValues = query('products.listValues', {
  permission: readAllProducts,
  input: z.strictObject({ field: z.enum(['brand', 'tag', 'option']), search: SearchQuery.default('') }),
  output: ValuesInUse,
});

/** The products of a category and of its descendants. */
export const GetProductsByCategoryId = query('products.getByCategoryId', {
  permission: anyone,
  input: listInput({}, productSorts).extend({ categoryId: Id }),
  output: pageOf(Product),
});

export const GetProductsOfCategories = query('products.getOfCategories', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Product)),
});

export const CountProductsOfCategories = query('products.countOfCategories', {
  permission: anyone,
  input: ByIds,
  output: perId(z.int()),
});

/** The root categories, which a product list offers as filters. */
export const GetAvailableCategories = query('products.getAvailableCategories', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.array(Category.pick({ id: true, name: true, slug: true, icon: true })),
});
