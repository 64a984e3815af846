import { hash } from 'node:crypto';
import { type AnyRecord, type Attachments, problemWith, type Records, type Sanitizer } from 'shelfline';
import { type AttachedField, Html, invalid, oneLine, z } from 'shelfline/contracts';

/** A text that each record has its own translation of. */
export interface Field {
  /** Its path in the record: `name`, `seo.title` or `custom.fabric`. */
  readonly name: string;
  readonly kind: 'text' | 'html';
  readonly schema: z.ZodType<string>;
  /** An attribute that is true while the text is made from other texts, and so needs no translation of its own. */
  readonly madeIf?: string | undefined;
}

/** An attribute whose texts are phrases, which are translated once for the whole shop. */
export interface PhraseField {
  readonly name: string;
  readonly holds: 'images' | 'options';
}

/** Tells whether the original has changed since it was translated. */
export const fingerprintOf = (original: unknown): string =>
  hash('sha1', String(original ?? ''), 'base64url').slice(0, 16);

/** A translation as it is stored, or null for an empty one. `path` is where a refusal points. */
export function cleanText(text: string | null, field: Field, sanitizer: Sanitizer, ...path: string[]): string | null {
  if (!text?.trim()) return null;
  const problem = problemWith(text, field.schema);
  if (problem) throw invalid(problem, ...path);
  const parsed = field.schema.parse(text);
  return (field.kind === 'html' ? sanitizer.clean(parsed, ...path).trim() : parsed) || null;
}

function layersOf(schema: z.core.$ZodType): z.core.$ZodType[] {
  const { def } = schema._zod;
  return [schema, ...('innerType' in def && def.innerType instanceof z.ZodType ? layersOf(def.innerType) : [])];
}

function fieldsIn(name: string, schema: z.core.$ZodType, type: string): (Field | PhraseField)[] {
  const layers = layersOf(schema);
  const widget = layers.map((layer) => z.globalRegistry.get(layer)?.widget).find(Boolean);
  const inner = layers.at(-1);
  if (widget === 'image' || widget === 'images') return [{ name, holds: 'images' }];
  if (inner instanceof z.ZodString) {
    const madeIf = inner.meta()?.madeIf as string | undefined;
    const isLine = !widget && (inner.maxLength ?? Infinity) <= 255;
    return [{ name, kind: widget === 'html' ? 'html' : 'text', schema: isLine ? oneLine(inner) : inner, madeIf }];
  }
  if (name === 'options') return [{ name, holds: 'options' }];
  if (inner instanceof z.ZodObject && !name.includes('.'))
    return Object.entries<z.ZodType>(inner.shape).flatMap(([key, member]) => fieldsIn(`${name}.${key}`, member, type));
  throw new Error(`${type}.${name} cannot be translatable: it is no text, image, or object of texts`);
}

const AttachedText = z.string().trim().max(10_000);

const asField = ({ name, kind }: AttachedField): Field[] =>
  kind === 'text' || kind === 'html' ? [{ name, kind, schema: kind === 'html' ? Html : AttachedText }] : [];

/** What can be translated of each type of record: what its resource declares, and the texts that are attached to it. */
export class TranslatableFields {
  readonly #declared = new Map<string, (Field | PhraseField)[]>();
  readonly #records: Records;
  readonly #attachments: Attachments;

  constructor(records: Records, attachments: Attachments) {
    this.#records = records;
    this.#attachments = attachments;
    for (const [type, { shape }] of records.shapes) {
      const declared = records.translatable(type).flatMap((name) => fieldsIn(name, shape[name], type));
      if (declared.length > 0) this.#declared.set(type, declared);
    }
  }

  get types(): string[] {
    return [...this.#declared.keys()];
  }

  own(type: string): Field[] {
    return this.#declared.get(type)?.filter((field) => 'kind' in field) ?? [];
  }

  withPhrases(type: string): PhraseField[] {
    return this.#declared.get(type)?.filter((field) => 'holds' in field) ?? [];
  }

  async all(type: string): Promise<Field[]> {
    if (!this.#declared.has(type)) return [];
    const attached = await this.#attachments.fields(type, (attribute) => attribute !== 'translations');
    return [...this.own(type), ...attached.filter(({ standsFor }) => !standsFor).flatMap(asField)];
  }

  /** Copies of the records, with the attached attributes that hold these fields. */
  async withAttached(type: string, records: readonly AnyRecord[], fields: readonly Field[]): Promise<AnyRecord[]> {
    const values = await this.#attachments.load(
      type,
      records.map(({ id }) => id),
      (attribute) => fields.some(({ name }) => name.split('.')[0] === attribute),
    );
    return records.map((record) => ({ ...record, ...values.get(record.id) }));
  }

  async originalOf(type: string, id: string, fields: readonly Field[]): Promise<AnyRecord | undefined> {
    return (await this.withAttached(type, await this.#records.byIds(type, [id]), fields))[0];
  }
}
