import { z } from 'zod';
import {
  defineEnum,
  Html,
  Id,
  Image,
  Instant,
  line,
  oneLine,
  recordFields,
  Seo,
  SeoInput,
  Slug,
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
export const PriceInput = z
  .union([z.string(), z.number()], priceRule)
  .refine((amount) => /^\d{1,11}(\.\d{1,20})?$/.test(String(amount)), priceRule)
  .meta({ widget: 'money' });

const endingRule = 'Must be an ending such as .99 or 80';
const Ending = z
  .union([z.string().overwrite((text) => text.replace(/^\./, '0.')), z.number()], endingRule)
  .refine((amount) => PriceInput.safeParse(amount).success, endingRule)
  .meta({ widget: 'string' });

/** How a price that is worked out is rounded. */
export const roundingFields = {
  /** Prices are multiples of it, such as 0.05 or 10. By default it is the currency's smallest unit. */
  step: PriceInput.meta({ widget: 'string' }).optional(),
  /** Prices end in it, such as 0.99 or 80. It is added to a multiple of the step, which then is 1, 10, 100… by default. */
  ending: Ending.optional(),
  round: z.enum(['nearest', 'up']).default('nearest'),
};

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

export const variantFields = {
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

export const productFields = {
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
