import { problemWith } from 'shelfline';
import { CreateCategory, Instant, maxCategoryLevels, Slug } from 'shelfline/contracts';
import type { z } from 'zod';
import type { CategoryDraft, CategoryPath, ProductFields, Reading, VariantFields } from '../drafts.ts';
import { quoted } from '../findings.ts';
import type { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { momentsMeant } from '../reading/dates.ts';
import { limits } from '../reading/limits.ts';
import { Row } from '../reading/row.ts';
import { lists, readTurn, unguarded } from './plain-cells.ts';
import type { PlainField } from './plain-headers.ts';

const words = <const Value>(value: Value, ...all: string[]) => Object.fromEntries(all.map((word) => [word, value]));

const statuses = {
  ...words('published', 'published', 'publish', 'active', 'live', 'enabled', 'yes', 'true', '1'),
  ...words('draft', 'draft', 'unpublished', 'inactive', 'hidden', 'disabled', 'no', 'false', '0'),
  ...words('archived', 'archived', 'discontinued'),
};

const categoryLimits = CreateCategory.input.shape;

/** A row of a plain table, read as a product, a variant or a category. */
export class PlainRow extends Row<PlainField> {
  readonly #raw: RawRow;

  constructor(raw: RawRow, columns: Columns<PlainField>, reading: Reading) {
    super({ ...raw, cells: raw.cells.map(unguarded) }, columns, reading);
    this.#raw = raw;
    this.take('record');
    if (/^[a-z]{3}$/i.test(this.peek('currency'))) this.take('currency');
  }

  get kind(): string {
    return this.peek('record').toLowerCase();
  }

  slug(): string | undefined {
    const text = this.text('slug', Slug);
    return text ? Slug.safeParse(text).data : undefined;
  }

  product(): ProductFields {
    const tags = this.#list('tags')?.flatMap(([tag]) => tag?.trim() || []);
    const images = this.#list('images')?.map(([url, alt = null]) =>
      this.check('images', limits.image, { url: url ?? '', alt }),
    );
    // A bare URL says nothing about the text that its image may have already.
    const statesAlt = this.columns.has('record');
    return {
      name: this.text('name', limits.name) ?? undefined,
      status: this.choice('status', statuses) ?? undefined,
      publishedAt: this.#moment('publishedAt'),
      description: this.#prose('description', limits.description),
      brand: this.text('brand', limits.brand),
      tags: tags && this.check('tags', limits.tags, tags),
      images:
        images &&
        this.check('images', limits.imageCount, images).map((image) =>
          statesAlt || image.alt !== null ? image : { url: image.url },
        ),
    };
  }

  properties(): Record<string, string> | undefined {
    return this.#pairs('properties', limits.propertyName, limits.property);
  }

  categories(): CategoryPath[] | undefined {
    const fields = (['category', 'categories'] as const).filter((field) => this.columns.has(field));
    const paths = fields.flatMap((field) => (this.#list(field) ?? []).map((names) => this.#path(field, names)));
    return fields[0] && this.check(fields[0], limits.categoryCount, paths);
  }

  variant(): VariantFields {
    return {
      sku: this.text('sku', limits.sku),
      barcode: this.text('barcode', limits.barcode),
      price: this.amount('price'),
      compareAtPrice: this.amount('compareAtPrice'),
      stock: this.stock('stock'),
      options: this.#pairs('options', limits.optionName, limits.optionValue),
    };
  }

  /** Its parent stands where a product's categories do. */
  category(): CategoryDraft {
    const [parent = [], second] = this.categories() ?? [];
    if (second) this.error('categories', 'A category has one parent');
    const name = this.take('name') ?? this.error('name', 'A category needs a name');
    const position = this.stock('position') ?? undefined;
    const draft = {
      place: this.place('slug'),
      path: [...parent, ...(name ? this.#path('name', [name]) : [])],
      position,
      fields: {
        slug: this.slug(),
        description: this.#prose('description', categoryLimits.description),
        icon: this.#prose('icon', categoryLimits.icon),
      },
    };
    if (parent.length >= maxCategoryLevels)
      this.error('categories', `The tree cannot be more than ${maxCategoryLevels} levels deep`);
    for (const column of this.leftovers().keys())
      this.reading.findings.error({ row: this.number, column }, 'A category has no field for this cell');
    return draft;
  }

  /** Keeps white space at the edges, and tells a lone apostrophe, which is an empty text, from a blank cell. */
  #prose(field: PlainField, schema: z.ZodType): string | null | undefined {
    if (!this.columns.has('record')) return this.text(field, schema);
    if (this.take(field) === undefined) return undefined;
    const cell = this.#raw.cells[this.columns.indexOf(field) ?? -1] ?? '';
    return cell.trim() ? this.check(field, schema, unguarded(cell)) : null;
  }

  #moment(field: PlainField): string | null | undefined {
    const text = this.take(field);
    if (!text || !problemWith(text, Instant)) return text;
    const { moments, lacksZone } = momentsMeant(text);
    const [moment = text, other] = moments;
    if (other) return this.error(field, `${quoted(text)} can be ${moment} or ${other}. Write it as one of those`);
    if (lacksZone && moments.length > 0) this.warn(field, 'The time has no zone, so it is read as UTC');
    return this.check(field, Instant, moment);
  }

  #list(field: keyof typeof lists) {
    const text = this.take(field);
    const items = text === undefined ? undefined : lists[field].read(text ?? '');
    if (items?.flat().some((part) => part?.includes('\0'))) this.error(field, 'Must not hold a NUL character');
    return items;
  }

  #pairs(field: 'options' | 'properties', nameLimit: z.ZodType, valueLimit: z.ZodType) {
    const items = this.#list(field);
    const pairs = new Map<string, string>();
    for (const [name, value] of items ?? []) {
      if (!name || value === undefined)
        this.error(field, `${quoted(name ?? value ?? '')} must be written as Name: value`);
      else if (pairs.has(name)) this.error(field, `${quoted(name)} is given twice`);
      else pairs.set(this.check(field, nameLimit, name), this.check(field, valueLimit, value ?? ''));
    }
    return items && Object.fromEntries(pairs);
  }

  #path(field: PlainField, parts: readonly (string | null)[]): CategoryPath {
    const levels = parts.map((part) => (this.columns.has('record') ? readTurn(part ?? '') : (part ?? '')));
    this.categoryPath(
      field,
      levels.map((level) => (typeof level === 'string' ? level : level.name)),
    );
    return levels;
  }
}
