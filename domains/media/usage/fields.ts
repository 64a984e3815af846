import { type AnyRecord, type Attachments, type Attributes, type Records, setField, valueOfField } from 'shelfline';
import { z } from 'zod';
import { type Replace, replaceInHtml } from './html-urls.ts';

/** An attribute that can hold pictures. `name` is `custom.care` for a member of an attached one. */
export interface Field {
  readonly name: string;
  readonly attribute: string;
  readonly widget: 'image' | 'images' | 'html';
}

export type ImageValue = Attributes & { readonly url: string };

const isObject = (value: unknown): value is Attributes => typeof value === 'object' && value !== null;
const isImage = (value: unknown): value is ImageValue => isObject(value) && typeof value.url === 'string';

function widgetOf(schema: z.core.$ZodType): unknown {
  const { def } = schema._zod;
  const inner = 'innerType' in def && def.innerType instanceof z.ZodType ? def.innerType : undefined;
  return z.globalRegistry.get(schema)?.widget ?? (inner && widgetOf(inner));
}

/** Every application asks as it starts, and tests start thousands with the same shapes. */
const knownFields = new WeakMap<z.ZodObject, Field[]>();

export function fieldsIn(schema: z.ZodObject): Field[] {
  const fields =
    knownFields.get(schema) ??
    Object.entries(schema.shape).flatMap(([name, member]): Field[] => {
      const widget = widgetOf(member);
      return widget === 'image' || widget === 'images' || widget === 'html' ? [{ name, attribute: name, widget }] : [];
    });
  knownFields.set(schema, fields);
  return fields;
}

/** Replaces URLs, and returns the fields that changed. `reshape` gives an image whatever else goes with its new URL. */
export function replaceUrls(
  record: Attributes,
  fields: readonly Field[],
  replace: Replace,
  reshape = (image: ImageValue): ImageValue => image,
): Field[] {
  function inImage(image: unknown): unknown {
    if (!isImage(image)) return image;
    const url = replace(image.url, true);
    return reshape(url === image.url ? image : { ...image, url });
  }

  function inValue(value: unknown, { widget }: Field): unknown {
    if (widget === 'html') return typeof value === 'string' ? replaceInHtml(value, replace) : value;
    if (!Array.isArray(value)) return inImage(value);
    const images = value.map(inImage);
    return images.some((image, index) => image !== value[index]) ? images : value;
  }

  return fields.filter((field) => {
    const value = valueOfField(record, field);
    const replaced = inValue(value, field);
    if (replaced !== value) setField(record, field, replaced);
    return replaced !== value;
  });
}

/** Each URL, and whether it is known to be a picture's. */
export function urlsIn(records: readonly Attributes[], fields: readonly Field[]): Map<string, boolean> {
  const urls = new Map<string, boolean>();
  for (const record of records) {
    replaceUrls(record, fields, (url, isPicture) => {
      urls.set(url, isPicture || urls.get(url) === true);
      return url;
    });
  }
  return urls;
}

/** Where each resource can hold pictures. */
export class PictureFields {
  readonly #own = new Map<string, Field[]>();
  readonly #attachments: Attachments;

  constructor({ shapes }: Records, attachments: Attachments) {
    this.#attachments = attachments;
    for (const [type, shape] of shapes) {
      const fields = fieldsIn(shape);
      if (fields.length > 0) this.#own.set(type, fields);
    }
  }

  get types(): string[] {
    return [...this.#own.keys()].sort();
  }

  own(type: string): Field[] {
    return this.#own.get(type) ?? [];
  }

  async attached(type: string): Promise<Field[]> {
    return (await this.#attachments.fields(type)).flatMap(({ name, kind }) => {
      const [attribute = name] = name.split('.');
      return kind === 'html' ? [{ name, attribute, widget: 'html' as const }] : [];
    });
  }

  async all(type: string): Promise<Field[]> {
    return [...this.own(type), ...(await this.attached(type))];
  }

  /** Gives copies of the records with their attached HTML, and all the fields to look at. */
  async complete(type: string, stored: readonly AnyRecord[]): Promise<{ records: AnyRecord[]; fields: Field[] }> {
    const attached = await this.attached(type);
    const ids = stored.map(({ id }) => id);
    const values = await this.#attachments.load(type, ids, (name) => attached.some((one) => one.attribute === name));
    const records = stored.map((record) => ({ ...record, ...values.get(record.id) }));
    return { records, fields: [...this.own(type), ...attached] };
  }
}
