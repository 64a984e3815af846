import { z } from 'zod';
import {
  AttachedField,
  anyone,
  ById,
  ByIds,
  command,
  defineEnum,
  event,
  Id,
  line,
  listInput,
  oneLine,
  pageOf,
  perId,
  permission,
  query,
  RecordChange,
  recordFields,
  SearchQuery,
  type ValueOf,
} from './core/index.ts';

/** How many fields each type of record may have. Deleted ones do not count. */
export const maxCustomFields = 200;

export const CustomFieldOwner = defineEnum('customFieldOwner', {
  products: { value: 'products', label: { en: 'Products', ru: 'Товары' } },
  variants: { value: 'variants', label: { en: 'Variants', ru: 'Варианты' } },
  categories: { value: 'categories', label: { en: 'Categories', ru: 'Категории' } },
  posts: { value: 'posts', label: { en: 'Posts', ru: 'Статьи' } },
});
export type CustomFieldOwner = ValueOf<typeof CustomFieldOwner>;

export const CustomFieldKind = defineEnum('customFieldKind', {
  text: { value: 'text', label: { en: 'Text', ru: 'Текст' } },
  number: { value: 'number', label: { en: 'Number', ru: 'Число' } },
  boolean: { value: 'boolean', label: { en: 'Yes or no', ru: 'Да или нет' } },
  date: { value: 'date', label: { en: 'Date', ru: 'Дата' } },
  choice: { value: 'choice', label: { en: 'Choice', ru: 'Выбор' } },
  list: { value: 'list', label: { en: 'List', ru: 'Список' } },
  html: { value: 'html', label: { en: 'Formatted text', ru: 'Форматированный текст' } },
});
export type CustomFieldKind = ValueOf<typeof CustomFieldKind>;

const fields = {
  on: CustomFieldOwner.schema,
  /** Its name in `custom`, in filters and in files. */
  key: z
    .string()
    .trim()
    .normalize('NFC')
    .max(64)
    .regex(/^[\p{L}\p{M}\p{N}_-]+$/u, 'Must hold only letters, digits, hyphens and underscores')
    .refine((key) => key !== '__proto__', '"__proto__" cannot be used as a name'),
  label: oneLine(line(255)),
  kind: CustomFieldKind.schema,
  /** The values that a `choice` can have. A `list` with choices holds only those. */
  choices: z.array(oneLine(line(255))).max(1000),
  filterable: z.boolean(),
  searchable: z.boolean(),
  public: z.boolean(),
};

export const CustomField = z.object({
  ...recordFields,
  ...fields,
  /** How many records have a value, deleted ones included. It is null for the public. */
  valuesCount: z.int().nullable(),
});
export type CustomField = z.output<typeof CustomField>;

export const CustomValue = z.union(
  [z.string(), z.number(), z.boolean(), z.array(z.string())],
  'Must be text, a number, true, false or a list of texts',
);
export type CustomValue = z.output<typeof CustomValue>;

/** The public gets the public fields, so that a storefront can show their labels. */
export const ListCustomFields = query('customFields.list', {
  permission: anyone,
  input: listInput(
    {
      id: z.array(Id).max(100),
      on: z.array(fields.on),
      kind: z.array(fields.kind),
      key: z.string().max(64),
      /** A part of the key or the label. */
      search: SearchQuery,
      deleted: z.boolean(),
    },
    ['on', 'key', 'label', 'createdAt', 'updatedAt'],
  ),
  output: pageOf(CustomField),
});

export const GetCustomFieldsByIds = query('customFields.getByIds', {
  permission: anyone,
  input: ByIds,
  output: z.array(CustomField),
});

const optional = z.strictObject({ ...fields, choices: fields.choices.nullable() }).partial();

/** It needs a key or a label, and makes the missing one from the other. The default kind is `text`, or with choices `choice`. */
export const CreateCustomField = command('customFields.create', {
  permission: permission('customFields.create', 'editor'),
  input: optional.extend({
    on: fields.on,
    filterable: fields.filterable.default(false),
    searchable: fields.searchable.default(false),
    public: fields.public.default(true),
  }),
  output: CustomField,
});

/** Stored values follow a new key, and are converted to a new kind. If any does not fit, nothing changes. */
export const UpdateCustomField = command('customFields.update', {
  permission: permission('customFields.update', 'editor'),
  input: optional.extend({ id: Id }),
  output: CustomField,
});

/** Hides the field and its values until it is restored. */
export const DeleteCustomField = command('customFields.delete', {
  permission: permission('customFields.delete', 'editor'),
  input: ById,
  output: CustomField,
});

export const RestoreCustomField = command('customFields.restore', {
  permission: DeleteCustomField.permission,
  input: ById,
  output: CustomField,
});

/** The members of one type's `custom`, as far as the caller may see them. */
export const DescribeCustomFields = query('customFields.describe', {
  permission: anyone,
  input: z.strictObject({ type: fields.on }),
  output: z.array(AttachedField),
});

/** Creates a field for an import. It gives a refusal as its result, since a failure would end the whole import. */
export const OfferCustomField = command('customFields.offer', {
  permission: CreateCustomField.permission,
  input: z.strictObject({
    type: fields.on,
    member: AttachedField.extend({ kind: AttachedField.shape.kind.exclude(['money']) }),
  }),
  output: z.string().nullable(),
});

/** Each record's `custom`. Only staff get the values of fields that are not public. */
export const GetCustomValues = query('customFields.getValues', {
  permission: anyone,
  input: ByIds,
  output: perId(z.record(z.string(), CustomValue)),
});

const setValues = <const Name extends `customFields.${string}`>(name: Name) =>
  command(name, {
    permission: permission('customFields.setValues', 'editor'),
    input: z.strictObject({ id: Id, value: z.record(z.string(), CustomValue.nullable()) }),
    output: z.void(),
  });

/**
 * Each merges values into one record's `custom`, and removes those given as null. Write through the record's resource or
 * the `Attached` service, which send these and also move the record's version.
 */
export const SetProductCustomValues = setValues('customFields.setProductValues');
export const SetVariantCustomValues = setValues('customFields.setVariantValues');
export const SetCategoryCustomValues = setValues('customFields.setCategoryValues');
export const SetPostCustomValues = setValues('customFields.setPostValues');

const forStaff = { permission: permission('customFields.read', 'viewer') };

export const CustomFieldCreated = event('customFields.created', RecordChange, forStaff);
export const CustomFieldUpdated = event('customFields.updated', RecordChange, forStaff);
/** Its changes also say how many values it hides, as `valuesCount`. */
export const CustomFieldDeleted = event('customFields.deleted', RecordChange, forStaff);
export const CustomFieldRestored = event('customFields.restored', RecordChange, forStaff);
