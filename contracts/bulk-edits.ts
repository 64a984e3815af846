import { z } from 'zod';
import {
  ById,
  ByIds,
  command,
  defineEnum,
  event,
  Id,
  Instant,
  listInput,
  pageOf,
  permission,
  query,
  RecordChange,
  recordFields,
  type ValueOf,
} from './core/index.ts';
import { CustomValue } from './custom-fields.ts';
import { ListProducts } from './products-lists.ts';
import { Price, PriceInput, ProductStatus, productFields, roundingFields, Sale } from './products-shapes.ts';

/** How much one edit may select. */
export const bulkEditLimits = { products: 5000, variants: 25_000 } as const;

export const BulkEditKind = defineEnum('bulkEditKind', {
  price: { value: 'price', label: { en: 'Change prices', ru: 'Изменить цены' } },
  sale: { value: 'sale', label: { en: 'Put on sale', ru: 'Назначить акцию' } },
  endSale: { value: 'endSale', label: { en: 'End sales', ru: 'Завершить акции' } },
  categories: { value: 'categories', label: { en: 'Change categories', ru: 'Изменить категории' } },
  tags: { value: 'tags', label: { en: 'Change tags', ru: 'Изменить метки' } },
  brand: { value: 'brand', label: { en: 'Change the brand', ru: 'Изменить бренд' } },
  status: { value: 'status', label: { en: 'Change the status', ru: 'Изменить статус' } },
  field: { value: 'field', label: { en: 'Set another field', ru: 'Заполнить другое поле' } },
  delete: { value: 'delete', label: { en: 'Delete products', ru: 'Удалить товары' } },
});
export type BulkEditKind = ValueOf<typeof BulkEditKind>;

const readBulkEdits = permission('bulkEdits.read', 'viewer');
const writeBulkEdits = permission('bulkEdits.write', 'editor');

/** It has no `q`, because the shoppers' search also finds what is only similar. */
const Filter = ListProducts.input.omit({
  q: true,
  deleted: true,
  withFacets: true,
  facets: true,
  sort: true,
  page: true,
});

const Selection = z.strictObject({
  ids: z.array(Id).min(1).max(bulkEditLimits.products).optional(),
  /** In place of `ids`: every product that `filter` matches, or without one the whole catalog. */
  all: z.boolean().default(false),
  filter: Filter.optional(),
  /** Reports what it would do, and keeps nothing. */
  dryRun: z.boolean().default(false),
});
export type BulkSelection = z.output<typeof Selection>;

const Report = z.object({
  /** The stored edit. It is null after a dry run, and when nothing has changed. */
  id: Id.nullable(),
  dryRun: z.boolean(),
  /** The live products that are selected, and the `ids` that name none. */
  matched: z.int(),
  missing: z.int().optional(),
  /** How many have changed. Only edits of prices and sales count variants. */
  products: z.int(),
  variants: z.int().optional(),
  /** Variants with no price to start from, or whose sale price would not be below the regular one. */
  passedOver: z.int().optional(),
});

/** `shown` is the type of the value that it changes. The sample holds the first ten changes. */
const bulkEdit = <const Kind extends BulkEditKind, Fields extends z.ZodRawShape, Shown extends z.ZodType>(
  kind: Kind,
  fields: Fields,
  shown: Shown,
) =>
  command(`bulkEdits.${kind}` as const, {
    permission: writeBulkEdits,
    input: z.strictObject({ ...Selection.shape, ...fields }),
    output: Report.extend({
      sample: z.array(z.object({ id: Id, name: z.string(), before: shown.nullable(), after: shown.nullable() })),
    }),
  });

const lowering = ['lowerByPercent', 'lowerByAmount'] as const;

/** Changes each variant's regular price. `value` is a percentage or an amount, as `mode` says. */
export const BulkChangePrices = bulkEdit(
  'price',
  { mode: z.enum(['raiseByPercent', 'raiseByAmount', ...lowering, 'set']), value: PriceInput, ...roundingFields },
  Price,
);

/** Gives each variant a sale, in place of any that it has. Its price is worked out from the regular one. */
export const BulkStartSale = bulkEdit(
  'sale',
  {
    mode: z.enum([...lowering, 'set']),
    value: PriceInput,
    startsAt: Instant.nullable().default(null),
    endsAt: Instant.nullable().default(null),
    ...roundingFields,
  },
  Sale,
);

/** Removes each variant's sale, whether it runs or is still to come. */
export const BulkEndSale = bulkEdit('endSale', {}, Sale);

const ListMode = z.enum(['add', 'remove', 'replace']);
const Names = z.array(z.string());

export const BulkChangeCategories = bulkEdit(
  'categories',
  { mode: ListMode, categoryIds: productFields.categoryIds },
  Names,
);
export const BulkChangeTags = bulkEdit('tags', { mode: ListMode, tags: productFields.tags }, Names);
export const BulkSetBrand = bulkEdit('brand', { brand: productFields.brand }, z.string());

export const BulkSetStatus = bulkEdit(
  'status',
  { status: z.enum(['draft', 'published', 'archived']) },
  ProductStatus.schema,
);

/** `field` is one that another domain attaches to products, such as `custom.fabric`. Null removes its value. */
export const BulkSetField = bulkEdit(
  'field',
  { field: z.string().max(255), value: CustomValue.nullable() },
  CustomValue,
);

export const BulkDeleteProducts = bulkEdit('delete', {}, ProductStatus.schema);

const Undone = z.object({
  /** How many values were put back, and how many were left as they are. */
  restored: z.int(),
  skipped: z.int(),
  /** The first hundred that were left. `unavailable` means that the old category, field or choice is gone. */
  skips: z
    .array(
      z.object({ id: Id, name: z.string(), field: z.string(), reason: z.enum(['changed', 'deleted', 'unavailable']) }),
    )
    .meta({ widget: 'table' }),
});

export const BulkEdit = z.object({
  ...recordFields,
  kind: BulkEditKind.schema,
  /** The name of whoever made it. */
  madeBy: z.string(),
  products: z.int(),
  variants: z.int(),
  /** The names of the first ten products or variants that it changed. */
  examples: Names,
  undoneAt: Instant.nullable(),
  restored: z.int().nullable(),
  skipped: z.int().nullable(),
  skips: Undone.shape.skips,
});
export type BulkEdit = z.output<typeof BulkEdit>;

/** Puts back each value that is still as the edit left it. An edit is undone once. */
export const UndoBulkEdit = command('bulkEdits.undo', { permission: writeBulkEdits, input: ById, output: Undone });

/** The newest come first. */
export const ListBulkEdits = query('bulkEdits.list', {
  permission: readBulkEdits,
  input: listInput({ kind: BulkEditKind.schema }, ['createdAt']),
  output: pageOf(BulkEdit),
});

export const GetBulkEditsByIds = query('bulkEdits.getByIds', {
  permission: readBulkEdits,
  input: ByIds,
  output: z.array(BulkEdit),
});

export const BulkEditCreated = event('bulkEdits.created', RecordChange, { permission: readBulkEdits });
/** It has been undone. */
export const BulkEditUpdated = event('bulkEdits.updated', RecordChange, { permission: readBulkEdits });
export const BulkEditDeleted = event('bulkEdits.deleted', RecordChange, { permission: readBulkEdits });
