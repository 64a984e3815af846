import { problemWith } from 'shelfline';
import { CreateCategory, Instant, maxCategoryLevels, Seo, Slug } from 'shelfline/contracts';
import type { z } from 'zod';
import type { CategoryDraft, CategoryLevel, CategoryPath, ImageDraft, ProductFields, VariantDraft } from '../drafts.ts';
import { quoted } from '../findings.ts';
import type { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { splitTime } from '../reading/dates.ts';
import { limits } from '../reading/limits.ts';
import { readMoment } from '../reading/moments.ts';
import { lists, readTurn, unguarded } from './plain-cells.ts';
import type { PlainField } from './plain-headers.ts';
import { readSale } from './plain-sale.ts';
import { readStock } from './plain-stock.ts';
import { type PlainReading, PlainValues } from './plain-values.ts';
import { readWeight } from './plain-weight.ts';
import { enabling, flags, hiding, statuses, visibilities } from './plain-words.ts';
import { ShopRow, slashedPath } from './shops/dialect.ts';
import { withLaterOptions } from './table-format.ts';

const categoryLimits = CreateCategory.input.shape;

/** A row of a plain table, read as a product, a variant or a category. */
export class PlainRow extends PlainValues {
  readonly shop: ShopRow | undefined;
  readonly #raw: RawRow;

  constructor(raw: RawRow, columns: Columns<PlainField>, reading: PlainReading) {
    super(raw, columns, reading);
    this.#raw = raw;
    this.shop = raw instanceof ShopRow ? raw : undefined;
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
    const tags = this.#list('tags', lists.tags)?.flatMap(([tag]) => tag?.trim() || []);
    return {
      name: this.text('name', limits.name) ?? undefined,
      ...this.#visibility(),
      publishedAt: this.#moment('publishedAt'),
      summary: this.#html('summary'),
      description: this.#html('description'),
      brand: this.text('brand', limits.brand),
      tags: tags && this.check('tags', limits.tags, tags),
      images: this.#gallery(),
      seo: this.#seo(),
    };
  }

  properties(): Record<string, string> | undefined {
    return this.#pairs('properties', limits.propertyName, limits.property);
  }

  categories(): CategoryPath[] | undefined {
    const fields = (['category', 'categories'] as const).filter((field) => this.columns.has(field));
    const [first] = fields;
    if (!first) return undefined;
    const paths = fields.flatMap((field) =>
      (this.#list(field, lists[field]) ?? []).map((names) => this.#path(field, names)),
    );
    const translated = this.shop?.categories?.map((names) => this.#path(first, names)) ?? [];
    return this.check(first, limits.categoryCount, [...translated, ...paths]);
  }

  variant(): Pick<VariantDraft, 'fields' | 'given'> {
    const regularPrice = this.amount('price');
    const [sale, stock] = [readSale(this, regularPrice), readStock(this)];
    const { options: translated, ...stated } = this.shop?.variant ?? {};
    const listed = this.#options();
    const isTranslated = this.shop && 'options' in this.shop.variant;
    const options = isTranslated ? translated && this.#checked('options', Object.entries(translated)) : listed;
    const optionCount = this.columns.has('options') ? Number.POSITIVE_INFINITY : this.#numbered('optionValue').length;
    const fields = {
      sku: this.text('sku', limits.sku),
      barcode: this.text('barcode', limits.barcode),
      options,
      regularPrice,
      regularCompareAtPrice: this.amount('compareAtPrice'),
      position: this.#position('variantPosition'),
      enabled: this.word('enabled', enabling),
      image: this.#image('variantImage'),
      weightGrams: readWeight(this),
    };
    return {
      fields: { ...fields, ...sale(), ...stock(), ...stated },
      given: (stored) => ({
        options: isTranslated ? options : withLaterOptions(options, optionCount, stored),
        ...sale(stored),
        ...stock(stored),
        ...stated,
      }),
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
        image: this.#image('categoryImage'),
        seo: this.#seo(),
      },
    };
    if (parent.length >= maxCategoryLevels)
      this.error('categories', `The tree cannot be more than ${maxCategoryLevels} levels deep`);
    for (const column of this.leftovers().keys())
      this.reading.findings.error({ row: this.number, column }, 'A category has no field for this cell');
    return draft;
  }

  /** Of several columns, the one that hides the product wins. */
  #visibility(): Pick<ProductFields, 'status' | 'listed'> {
    const hidden = this.word('hidden', hiding);
    const visibility = this.word('visibility', visibilities);
    const said = [
      this.word('status', statuses),
      this.word('visible', statuses),
      visibility?.status,
      hidden === undefined ? undefined : hidden ? 'draft' : 'published',
    ];
    return {
      status: (['archived', 'draft', 'published'] as const).find((status) => said.includes(status)),
      listed: this.word('listed', flags) ?? visibility?.listed,
    };
  }

  #seo(): ProductFields['seo'] {
    const title = this.text('seoTitle', Seo.shape.title);
    const description = this.text('seoDescription', Seo.shape.description);
    return title === undefined && description === undefined ? undefined : { title, description };
  }

  #position(field: PlainField): number | undefined {
    const position = this.stock(field) ?? undefined;
    return position && position < 0 ? this.error(field, 'A position cannot be negative') : position;
  }

  #numbered<Stem extends 'optionValue' | 'imageUrl'>(stem: Stem): number[] {
    return this.columns.numbers.filter((number) => this.columns.has(`${stem}${number}`));
  }

  #options(): Record<string, string> | undefined {
    const listed = this.#pairs('options', limits.optionName, limits.optionValue);
    const numbers = this.#numbered('optionValue');
    if (numbers.length === 0) return listed;
    const options = { ...listed };
    for (const number of numbers)
      this.addOption(options, this.text(`optionName${number}`, limits.optionName), `optionValue${number}`);
    return options;
  }

  #checked(field: PlainField, options: readonly (readonly [string, string])[]): Record<string, string> {
    return Object.fromEntries(
      options.map(([name, value]) => [
        this.check(field, limits.optionName, name),
        this.check(field, limits.optionValue, value),
      ]),
    );
  }

  #gallery(): ImageDraft[] | undefined {
    const fields = this.#numbered('imageUrl').map((number): PlainField => `imageUrl${number}`);
    if (fields.length === 0 && !this.columns.has('images') && !this.shop?.images) return undefined;
    const translated = this.shop?.images?.map((image) => this.check('images', limits.image, image)) ?? [];
    const listed = (['images', ...fields] as const).flatMap((field) => this.#images(field));
    return this.check('images', limits.imageCount, [...translated, ...listed]);
  }

  #image(field: PlainField): ImageDraft | null | undefined {
    const [image = null, second] = this.#images(field);
    if (second) this.error(field, 'Holds more than one image');
    return this.columns.has(field) ? image : undefined;
  }

  #images(field: PlainField): ImageDraft[] {
    return (this.#list(field, lists.images) ?? []).map(([url, alt = null]) => {
      const image = this.check(field, limits.image, { url: url ?? '', alt });
      // A bare URL says nothing about the text that its image may have already.
      return this.columns.has('record') || alt !== null ? image : { url: image.url };
    });
  }

  #html(field: PlainField): string | null | undefined {
    const html = this.html(field);
    const cell = this.#raw.cells[this.columns.indexOf(field) ?? -1] ?? '';
    const exact = unguarded(cell);
    return this.columns.has('record') && cell.trim() && exact !== (exact.trim() || null) ? exact : html;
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
    const moment = readMoment(this, field, 'start', { order: this.reading.dateOrder });
    const { time, offset } = splitTime(text);
    if (moment && time !== undefined && offset === undefined)
      this.warn(field, `The time has no zone, so it is read as ${this.reading.timeZone}`);
    return moment && this.check(field, Instant, moment);
  }

  #list(field: PlainField, syntax: typeof lists.images) {
    const text = this.take(field);
    const items = text === undefined ? undefined : syntax.read(text ?? '');
    if (items?.flat().some((part) => part?.includes('\0'))) this.error(field, 'Must not hold a NUL character');
    return items;
  }

  #pairs(field: 'options' | 'properties', nameLimit: z.ZodType, valueLimit: z.ZodType) {
    const items = this.#list(field, lists[field]);
    const pairs = new Map<string, string>();
    for (const [name, value] of items ?? []) {
      if (!name || value === undefined)
        this.error(field, `${quoted(name ?? value ?? '')} must be written as Name: value`);
      else if (pairs.has(name)) this.error(field, `${quoted(name)} is given twice`);
      else pairs.set(this.check(field, nameLimit, name), this.check(field, valueLimit, value ?? ''));
    }
    return items && Object.fromEntries(pairs);
  }

  #path(field: PlainField, parts: readonly (CategoryLevel | null)[]): CategoryPath {
    const isExport = this.columns.has('record');
    const [only] = parts;
    // `/home/lamps` is an address, and so a path.
    const isAddress = !isExport && parts.length === 1 && typeof only === 'string' && /^\/[^\s/]/.test(only);
    const levels = (isAddress ? slashedPath(only) : parts).map((part) =>
      isExport && typeof part === 'string' ? readTurn(part) : (part ?? ''),
    );
    const names = this.categoryPath(
      field,
      levels.map((level) => (typeof level === 'string' ? level : level.name)),
    );
    return levels.map((level, index) => {
      const name = String(names[index]);
      return typeof level === 'string' ? name : { ...level, name };
    });
  }
}
