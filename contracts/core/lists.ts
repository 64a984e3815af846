import { z } from 'zod';
import { AttachedFacet, AttachedFilters, AttachedName } from './attached.ts';
import { ByIds, Id } from './fields.ts';

export const maxPageSize = 100;

const NumberedPage = z.strictObject({
  number: z.int().min(1).max(1e9).default(1),
  size: z.int().min(1).max(maxPageSize).default(25),
});
const CursorPage = NumberedPage.extend({
  after: z
    .string()
    .max(8000)
    .describe('Pages by cursor. Start with an empty value, then follow links.next.')
    .optional(),
}).refine(({ after, number }) => after === undefined || number === 1, {
  path: ['after'],
  error: 'A cursor cannot be combined with a page number',
});
export type PageRequest = z.output<typeof CursorPage>;

/** A field's name sorts upwards; with a leading minus, downwards. */
export type SortKey<Field extends string> = Field | `-${Field}`;

const unknownSort = (fields: readonly string[]) => ({
  error: (issue: { input: unknown }) => `Cannot sort by "${issue.input}". Use: ${fields.join(', ')}`,
});

const sortKeyOf = <Field extends string>(fields: readonly Field[]) =>
  z.literal(
    fields.flatMap((field): SortKey<Field>[] => [field, `-${field}`]),
    unknownSort(fields),
  );

/** The input of a list query: its filters, each optional, with `sort` and `page`. `cursor` adds `page.after`. */
export function listInput<Filters extends z.ZodRawShape, const Field extends string>(
  filters: Filters,
  sortFields: readonly Field[],
  { cursor = false }: { readonly cursor?: boolean } = {},
) {
  const page: z.ZodType<PageRequest, z.input<typeof CursorPage>> = cursor ? CursorPage : NumberedPage;
  const key = sortKeyOf(sortFields);
  return z
    .strictObject(filters)
    .partial()
    .extend({
      sort: z
        .array(key)
        .max(2 * sortFields.length)
        .default([]),
      page: page.prefault({}),
    });
}

/** The input of a list that a read model answers. It pages by cursor too, and takes what other domains have attached. */
export function browseInput<Filters extends z.ZodRawShape, const Field extends string>(
  filters: Filters,
  sortFields: readonly Field[],
) {
  const input = listInput({ ...filters, attached: AttachedFilters }, sortFields, { cursor: true });
  const key = z.union(
    [sortKeyOf(sortFields), AttachedName, z.templateLiteral(['-', AttachedName])],
    unknownSort(sortFields),
  );
  return input.extend({
    sort: z
      .array(key)
      .max(2 * sortFields.length)
      .default([]),
  });
}

/** Beside a list's own facets: those of the attached fields, by their names. */
export const AttachedFacets = z.record(z.string(), AttachedFacet);

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly total: number;
  /** Given when the page was asked for by cursor: the next page's `after`, or null at the end. */
  readonly next?: string | null | undefined;
}

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item).readonly(), total: z.int(), next: z.string().nullable().optional() });
}

/** The input of a batched to-many query: the owners, and how many items each may have at most. */
export const ByOwners = ByIds.extend({ limit: z.int().min(1).max(10_000).default(maxPageSize) });

/** The result of a batched query: a value for each id that has one. */
export function perId<Value extends z.ZodType>(value: Value) {
  return z.record(Id, value);
}
