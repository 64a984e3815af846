import { type AttachedFacet, type AttachedField, type AttachedFilters, Instant, invalid, z } from 'shelfline/contracts';
import { type Attachments, isRanged, valueOfField } from '../../kernel/attribute.ts';
import type { RecordText } from '../search/text-index.ts';
import { htmlWords } from '../search/words.ts';
import type { IndexedRecord } from './record-index.ts';
import type { Filter } from './rows.ts';
import type { Selection } from './selection.ts';
import type { Loader } from './source.ts';

// An attached field's column is its name after an @, which is also how a list query names it among its sorts.

const maxFacetValues = 100;

const textsOf = (value: unknown): string[] => (value === null ? [] : [value].flat().map(String));
const numberOf = (value: unknown, { kind }: AttachedField) =>
  kind === 'date' ? Date.parse(String(value)) : Number(value);

const DayOrInstant = z.union([z.iso.date(), Instant]);

/** `Date.parse` alone would take 30 February, and read a time without a zone in the machine's own. */
const isBound = (text: string, { kind }: AttachedField) =>
  kind === 'date' ? DayOrInstant.safeParse(text).success : /\d/.test(text) && Number.isFinite(Number(text));

export const isIndexed = ({ filterable, searchable }: AttachedField): boolean => filterable || searchable;

function withColumns(
  record: IndexedRecord,
  attributes: Record<string, unknown> | undefined,
  fields: readonly AttachedField[],
) {
  const [numbers, keywords, sortTexts] = [{ ...record.numbers }, { ...record.keywords }, { ...record.sortTexts }];
  for (const field of fields) {
    const value = valueOfField(attributes, field);
    const column = `@${field.name}`;
    if (textsOf(value).join('') === '') continue;
    if (isRanged(field)) numbers[column] = numberOf(value, field);
    else {
      keywords[column] = textsOf(value);
      sortTexts[column] = textsOf(value).join(' ');
    }
  }
  return { ...record, numbers, keywords, sortTexts };
}

function withWords(
  text: RecordText,
  attributes: Record<string, unknown> | undefined,
  fields: readonly AttachedField[],
) {
  const [keywords, staffOnly] = [[...(text.keywords ?? [])], [...(text.staffOnly ?? [])]];
  let { html } = text;
  for (const field of fields) {
    const texts = textsOf(valueOfField(attributes, field));
    if (!field.public) staffOnly.push(...(field.kind === 'html' ? texts.flatMap(htmlWords) : texts));
    else if (field.kind === 'html') html = [html, ...texts].join(' ');
    else keywords.push(...texts);
  }
  return { ...text, keywords, staffOnly, html };
}

/** Adds the attached fields to what a source loads. */
export function withAttached(
  loader: Loader,
  type: string,
  fields: readonly AttachedField[],
  attachments: Attachments,
): Loader {
  async function extend<Item extends { id: string }>(
    items: Item[],
    wanted: readonly AttachedField[],
    add: (item: Item, attributes: Record<string, unknown> | undefined, fields: readonly AttachedField[]) => Item,
  ): Promise<Item[]> {
    if (wanted.length === 0) return items;
    const ids = items.map(({ id }) => id);
    const values = await attachments.load(type, ids, (attribute) =>
      wanted.some(({ name }) => name.split('.')[0] === attribute),
    );
    return items.map((item) => add(item, values.get(item.id), wanted));
  }
  return {
    idsAfter: loader.idsAfter,
    records: async (ids) =>
      extend(
        await loader.records(ids),
        fields.filter((field) => field.filterable),
        withColumns,
      ),
    texts: async (ids) =>
      extend(
        await loader.texts(ids),
        fields.filter((field) => field.searchable),
        withWords,
      ),
  };
}

/** The attached fields that one reader can filter, sort and count by. */
export class AttachedColumns {
  readonly #fields: readonly AttachedField[];

  constructor(fields: readonly AttachedField[], isStaff: boolean) {
    this.#fields = fields.filter((field) => field.filterable && (field.public || isStaff));
  }

  /** `valuesOf` splits a filter's texts into values. */
  filters(given: AttachedFilters, valuesOf: (column: string, texts: string | readonly string[]) => string[]): Filter[] {
    return Object.entries(given).map(([name, value]) => {
      const field = this.#find(name, 'attached', name);
      const column = `@${name}`;
      const isRange = typeof value === 'object' && !Array.isArray(value);
      if (!isRanged(field)) {
        if (isRange) throw invalid('Only a number or a date can have a range', 'attached', name);
        if (field.kind === 'boolean' && !/^(true|false)$/.test(String(value)))
          throw invalid('Must be true or false', 'attached', name);
        return { field: column, anyOf: valuesOf(column, textsOf(value)) };
      }
      const [min, max] = (isRange ? [value.min, value.max] : [value, value]).map((end, isMax) => {
        if (end === undefined) return undefined;
        const text = String(end);
        if (!isBound(text, field))
          throw invalid(
            field.kind === 'date'
              ? 'Must be a day such as 2030-01-31, or a time with a zone such as 2030-01-31T09:00:00Z'
              : 'Must be a number',
            'attached',
            name,
            ...(isRange ? [isMax ? 'max' : 'min'] : []),
          );
        const number = numberOf(text, field);
        const isWholeDay = field.kind === 'date' && text.length === 10;
        return isWholeDay && isMax ? number + 86_399_999 : number;
      });
      return { field: column, min, max };
    });
  }

  checkSorts(sort: readonly string[]): void {
    for (const key of sort) if (/^-?@/.test(key)) this.#find(key.replace(/^-?@/, ''), 'sort');
  }

  /** By the fields' names. A name that is asked for can be that of a field, or of an attribute with all its members. */
  facets(selection: Selection, names?: readonly string[]): Record<string, AttachedFacet> {
    const isNamed = (field: AttachedField, name: string) => field.name === name || field.name.startsWith(`${name}.`);
    for (const name of names ?? []) if (name.includes('.')) this.#find(name, 'facets');
    const fields = this.#fields.filter((field) => names?.some((name) => isNamed(field, name)) ?? true);
    return Object.fromEntries(
      fields.map((field): [string, AttachedFacet] => {
        const column = `@${field.name}`;
        if (isRanged(field)) {
          const { min, max } = selection.records.range(column);
          const show = (end: number | null) =>
            end !== null && field.kind === 'date' ? new Date(end).toISOString() : end;
          return [field.name, { min: show(min), max: show(max) }];
        }
        const show = (value: string) => (field.kind === 'boolean' ? value === 'true' : value);
        const counts = selection.records.count(column).top(maxFacetValues);
        return [field.name, counts.map(({ spellings, count }) => ({ value: show(spellings[0].value), count }))];
      }),
    );
  }

  /** A field that the reader may not see is refused in the same words as one that does not exist. */
  #find(name: string, ...path: string[]): AttachedField {
    const field = this.#fields.find((candidate) => candidate.name === name);
    if (!field) throw invalid(`This list cannot be filtered, sorted or counted by "${name}"`, ...path);
    return field;
  }
}
