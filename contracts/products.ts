import { z } from 'zod';
import { Category } from './categories.ts';
import {
  AnyOf,
  AttachedFacets,
  AttachedName,
  anyone,
  ById,
  ByIds,
  ByOwners,
  BySlug,
  browseInput,
  command,
  defineEnum,
  event,
  Html,
  Id,
  Image,
  Instant,
  line,
  listInput,
  oneLine,
  pageOf,
  perId,
  permission,
  query,
  RecordChange,
  Revisions,
  recordFields,
  SearchOutcome,
  SearchQuery,
  Seo,
  SeoInput,
  Slug,
  SlugLookup,
  type ValueOf,
} from './core/index.ts';

export const ProductStatus = defineEnum('productStatus', {
  draft: { value: 'draft', color: 'gray', label: { en: 'Draft', ru: 'Черновик' } },
  published: { value: 'published', color: 'green', label: { en: 'Published', ru: 'Опубликован' } },
  archived: { value: 'archived', color: 'yellow', label: { en: 'Archived', ru: 'В архиве' } },
  deleted: { value: 'deleted', color: 'red', label: { en: 'Deleted', ru: 'Удалён' } },
});
export type ProductStatus = ValueOf<typeof ProductStatus>;

/** An amount in the store's currency, as a decimal string with all the currency's decimals: `"19.90"`. */
export const Price = z.string().meta({ widget: 'money' });

const priceRule = 'Must be an amount such as 19.90: not negative, with a point and at most 11 digits before it';

/** An amount in a request, as a string or a number. More decimals than the currency has are refused. */
const PriceInput = z
  .union([z.string(), z.number()], priceRule)
  .refine((amount) => /^\d{1,11}(\.\d{1,20})?$/.test(String(amount)), priceRule)
  .meta({ widget: 'money' });

/** It runs from `startsAt` until just before `endsAt`. It applies only if its price is below the regular one. */
export const Sale = z
  .object({ price: Price, startsAt: Instant.nullable(), endsAt: Instant.nullable() })
  .meta({ widget: 'sale' });
export type Sale = z.output<typeof Sale>;

const SaleInput = z
  .strictObject({
    price: PriceInput,
    startsAt: Instant.nullable().default(null),
    endsAt: Instant.nullable().default(null),
  })
  .refine(({ startsAt, endsAt }) => !startsAt || !endsAt || startsAt < endsAt, {
    path: ['endsAt'],
    error: 'A sale must end after it starts',
  })
  .meta({ widget: 'sale' });

const variantFields = {
  sku: line(255).nullable(),
  barcode: line(255).nullable(),
  /** What a shopper pays now. Writing it sets the regular price, unless it only repeats the sale's. */
  price: PriceInput.nullable(),
  regularPrice: PriceInput.nullable(),
  /** While a sale runs, it reads as the regular price. */
  compareAtPrice: PriceInput.nullable(),
  sale: SaleInput.nullable(),
  /** Null when stock is not tracked. Negative when oversold. */
  stock: z.int32().nullable(),
  /** Whether it can be sold when its stock has run out. */
  backorder: z.boolean(),
  options: z.record(oneLine(line(255)), oneLine(z.string().max(1000))),
  /** The place among its product's variants, from 0. A position past the end means last. */
  position: z.int().min(0),
  /** A disabled variant is hidden from the public, and sets neither its product's price nor its options. */
  enabled: z.boolean(),
  image: Image.meta({ widget: 'image' }).nullable(),
  weightGrams: z.number().min(0).max(1e9).nullable(),
};

export const Variant = z.object({
  ...recordFields,
  ...variantFields,
  price: Price.nullable(),
  regularPrice: Price.nullable(),
  compareAtPrice: Price.nullable(),
  sale: Sale.nullable(),
  options: z.record(line(255), z.string().max(1000)),
  /** Its stock is untracked or above zero, or it is on backorder. */
  available: z.boolean(),
  productId: Id,
});
export type Variant = z.output<typeof Variant>;

const tagsOf = (tag: z.ZodString) => z.array(tag).max(500).meta({ widget: 'tags' });

const productFields = {
  name: oneLine(line(255)),
  slug: Slug,
  summary: Html.nullable(),
  description: Html.nullable(),
  status: ProductStatus.schema,
  /** Anonymous readers see a published product from this moment on. */
  publishedAt: Instant.nullable(),
  /** An unlisted product opens by its slug or id, and is in no public list, count or search. */
  listed: z.boolean(),
  brand: oneLine(line(255)).nullable(),
  tags: tagsOf(oneLine(line(255))),
  images: z.array(Image).max(500).meta({ widget: 'images' }),
  seo: SeoInput,
  /** Whatever has no field of its own. It can hold cost prices, so only staff see it. */
  properties: z.record(line(1000), z.string().max(500_000)),
  categoryIds: z.array(Id).max(500),
};

export const Product = z.object({
  ...recordFields,
  ...productFields,
  // A store may hold texts from before these had to be one line.
  name: line(255),
  brand: line(255).nullable(),
  tags: tagsOf(line(255)),
  seo: Seo,
  /** The lowest and the highest price that a shopper pays now, among its enabled variants. */
  price: Price.nullable(),
  maxPrice: Price.nullable(),
  currency: z.string(),
  /** Whether any of its enabled variants is available. */
  available: z.boolean(),
  /** The options that its enabled variants use, in their order. */
  options: z.array(z.object({ name: z.string(), values: z.array(z.string()) })),
  properties: productFields.properties.optional(),
});
export type Product = z.output<typeof Product>;

/** Needed to see drafts, archived, scheduled and deleted products, and `properties`. */
export const readAllProducts = permission('products.read', 'viewer');

export const GetCurrency = query('products.getCurrency', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.object({ code: z.string(), decimals: z.int() }),
});

/** Finds a product by its slug, or by one that it once had. */
export const GetProductBySlug = query('products.getBySlug', { permission: anyone, input: BySlug, output: Product });

/** The products among `ids` that the caller may see, in the order asked. */
export const GetProductsByIds = query('products.getByIds', {
  permission: anyone,
  input: ByIds,
  output: z.array(Product),
});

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

/** `price`, `sku` and `stock` are those of the product's single variant. */
const productInput = z
  .strictObject({ ...productFields, price: variantFields.price, sku: variantFields.sku, stock: variantFields.stock })
  .partial();

export const CreateProduct = command('products.create', {
  permission: permission('products.create', 'editor'),
  input: productInput.required({ name: true }),
  output: Product,
});

export const UpdateProduct = command('products.update', {
  permission: permission('products.update', 'editor'),
  input: productInput.extend({ id: Id }),
  output: Product,
});

/** Records changes to the fields that other domains have attached. */
export const ReviseProducts = command('products.revise', {
  permission: UpdateProduct.permission,
  input: Revisions,
  output: z.void(),
});

/** Moving to `deleted` deletes the product, and moving away from it restores it. */
export const ChangeProductStatus = command('products.changeStatus', {
  permission: UpdateProduct.permission,
  input: z.strictObject({ id: Id, status: ProductStatus.schema, publishedAt: productFields.publishedAt.optional() }),
  output: Product,
});

export const DeleteProduct = command('products.delete', {
  permission: permission('products.delete', 'editor'),
  input: ById,
  output: Product,
});

/** Gives a deleted product the status that it had before. */
export const RestoreProduct = command('products.restore', {
  permission: DeleteProduct.permission,
  input: ById,
  output: Product,
});

const variantSorts = ['sku', 'price', 'stock', 'position', 'createdAt', 'updatedAt'] as const;

export const ListVariants = query('products.listVariants', {
  permission: anyone,
  input: listInput({ sku: z.string().max(255), product: Id, deleted: z.boolean() }, variantSorts, { cursor: true }),
  output: pageOf(Variant),
});

export const GetVariantsByIds = query('products.getVariantsByIds', {
  permission: anyone,
  input: ByIds,
  output: z.array(Variant),
});

export const GetVariantsOfProducts = query('products.getVariantsOfProducts', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Variant)),
});

const variantInput = z.strictObject({ ...variantFields, productId: Id }).partial();

export const CreateVariant = command('products.createVariant', {
  permission: UpdateProduct.permission,
  input: variantInput.required({ productId: true }),
  output: Variant,
});

export const UpdateVariant = command('products.updateVariant', {
  permission: UpdateProduct.permission,
  input: variantInput.extend({ id: Id }),
  output: Variant,
});

/** Records changes to the fields that other domains have attached. */
export const ReviseVariants = command('products.reviseVariants', {
  permission: UpdateProduct.permission,
  input: Revisions,
  output: z.void(),
});

/** Puts these variants first in a product, in this order. One that belongs to another product moves to this one. */
export const ArrangeVariants = command('products.arrangeVariants', {
  permission: UpdateProduct.permission,
  input: z.strictObject({ id: Id, ids: z.array(Id).max(20_000) }),
  output: Product,
});

export const DeleteVariant = command('products.deleteVariant', {
  permission: UpdateProduct.permission,
  input: ById,
  output: Variant,
});

/** Does what these three commands would do in turn, but saves each product once. A variant may be listed once. */
export const WriteVariants = command('products.writeVariants', {
  permission: UpdateProduct.permission,
  input: z.strictObject({
    writes: z
      .array(
        z.discriminatedUnion('action', [
          z.strictObject({ action: z.literal('create'), input: CreateVariant.input }),
          z.strictObject({ action: z.literal('update'), input: UpdateVariant.input }),
          z.strictObject({ action: z.literal('delete'), input: DeleteVariant.input }),
        ]),
      )
      .max(20_000),
  }),
  output: z.array(Variant),
});

export const RestoreVariant = command('products.restoreVariant', {
  permission: UpdateProduct.permission,
  input: ById,
  output: Variant,
});

/** Says where a product stands after the change, so that a subscriber can follow its schedule from events alone. */
const ProductChange = RecordChange.extend({ status: ProductStatus.schema, publishedAt: Instant.nullable() });

export const ProductCreated = event('products.created', ProductChange, { permission: readAllProducts });
export const ProductUpdated = event('products.updated', ProductChange, { permission: readAllProducts });
export const ProductDeleted = event('products.deleted', ProductChange, { permission: readAllProducts });
export const ProductRestored = event('products.restored', ProductChange, { permission: readAllProducts });

/** The time for which a product was scheduled has come. */
export const ProductWentLive = event('products.wentLive', ProductChange, { permission: readAllProducts });

/** Follows the update, deletion or restoration that changed a product's status. */
export const ProductStatusChanged = event(
  'products.statusChanged',
  z.object({ id: Id, from: ProductStatus.schema, to: ProductStatus.schema }),
);

const VariantChange = RecordChange.extend({ productId: Id });

export const VariantCreated = event('products.variantCreated', VariantChange, { permission: readAllProducts });
export const VariantUpdated = event('products.variantUpdated', VariantChange, { permission: readAllProducts });
export const VariantDeleted = event('products.variantDeleted', VariantChange, { permission: readAllProducts });
export const VariantRestored = event('products.variantRestored', VariantChange, { permission: readAllProducts });

// The clock raises these two. A write that starts or ends a sale at once raises `VariantUpdated` instead.
export const SaleStarted = event('products.saleStarted', VariantChange, { permission: readAllProducts });
export const SaleEnded = event('products.saleEnded', VariantChange, { permission: readAllProducts });
