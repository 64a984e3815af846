import type { Attachments } from 'shelfline';
import { type Findings, type Place, quoted, UnreadableFile } from '../findings.ts';
import { attachedFields, type Field, headerOf, type Owner, owners, splitHeader } from './fields.ts';
import type { KindEvidence } from './kind-evidence.ts';
import { baseNamed, splitStandIn } from './stand-ins.ts';

/** A field that a file asks for. The store may not have it yet. */
export interface Wanted {
  readonly owner: Owner;
  readonly header: string;
  readonly key: string;
  readonly label: string;
  readonly isList?: boolean;
  /** It stands in for a field that the file may create, and so comes with that one or not at all. */
  readonly isStandIn?: boolean;
}

/** Shopify's own spelling, and that of the bulk editors for it. */
const metafieldHeaders = [
  /^(?:(?<label>.*?) ?\()?(?<owner>product|variant)\.metafields\.(?<namespace>[^.]+)\.(?<key>[^.()]+)\)?$/i,
  /^(?:(?<owner>variant) )?metafield: (?<namespace>[^.]+)\.(?<key>[^.\s]+)(?: \[(?<type>.*)\])?$/i,
];

const isSame = (a: string | undefined, b: string | undefined) =>
  a !== undefined && a.toLowerCase() === b?.toLowerCase();

/** Thrown in place of creating a field, by a schema that is used without the write lock. */
export class FieldIsMissing extends Error {}

/** The attached fields that one import can fill, and with `creates` those that it may add. */
export class AttachedSchema {
  readonly creates: boolean;
  readonly #attachments: Attachments;
  #fields: readonly Field[];
  #mayDefine = true;

  private constructor(attachments: Attachments, fields: readonly Field[], creates: boolean) {
    this.#attachments = attachments;
    this.#fields = fields;
    this.creates = creates;
  }

  static async load(attachments: Attachments, creates = false): Promise<AttachedSchema> {
    if (creates && !owners.some((owner) => attachments.extensible(owner)))
      throw new UnreadableFile(
        'No enabled domain lets fields be added to products, so none can be created (--create-fields)',
      );
    return new AttachedSchema(attachments, await attachedFields(attachments), creates);
  }

  get fields(): readonly Field[] {
    return this.#fields;
  }

  withoutDefining(): this {
    this.#mayDefine = false;
    return this;
  }

  get isEmpty(): boolean {
    return this.#fields.length === 0 && !this.creates;
  }

  /** What a column can be mapped to. */
  get headers(): string[] {
    return [...new Set(this.#fields.flatMap(({ header, writable }) => (writable ? header : [])))];
  }

  /** The locales or currencies, or all such values, that fields stand in for others at. */
  valuesOf(parameter?: string): string[] {
    const all = this.#fields.flatMap(({ standsFor }) => standsFor ?? []);
    return [...new Set(all.flatMap((one) => ((parameter ?? one.parameter) === one.parameter ? one.value : [])))];
  }

  /** The field with this name, in any case. Without an owner's prefix, a product's comes before a variant's. */
  find(text: string, only?: Owner): Field | undefined {
    const { owner = only, name } = splitHeader(text);
    const fields = owner ? this.#fields.filter((field) => field.owner === owner) : this.#fields;
    const parts = splitStandIn(name);
    if (!parts) return fields.find((field) => isSame(field.name, name));
    const standIns = fields.filter(({ standsFor }) => isSame(standsFor?.value, parts.value));
    const standingFor = (path: string | undefined) => standIns.find(({ standsFor }) => isSame(standsFor?.field, path));
    return standIns.length > 0 ? (standingFor(parts.name) ?? standingFor(baseNamed(parts.name)?.path)) : undefined;
  }

  fieldFor({ owner, header }: Pick<Wanted, 'owner' | 'header'>): Field | undefined {
    const field = this.find(header, owner);
    return field?.owner === owner ? field : undefined;
  }

  /** The field that a header or a mapping stands for. */
  wantedBy(text: string): Wanted | undefined {
    const field = this.find(text);
    if (field) return { owner: field.owner, header: field.header, key: field.name, label: field.name };
    if (!this.creates) return undefined;

    const parts = splitStandIn(text);
    if (parts && this.valuesOf().some((value) => isSame(value, parts.value))) {
      const base = this.wantedBy(parts.name);
      return base && { ...base, header: `${base.header} (${parts.value})`, isStandIn: true };
    }
    const metafield = metafieldHeaders.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
    if (metafield) {
      const { label, owner, namespace, key = '', type } = metafield;
      const wanted = this.member(owner?.toLowerCase() === 'variant' ? 'variants' : 'products', key, label || key);
      // Shopify's category metafields are all lists.
      return wanted && { ...wanted, isList: namespace === 'shopify' || /^list\./.test(type ?? '') };
    }
    const { owner = 'products', name } = splitHeader(text);
    const [attribute, key, surplus] = name.split('.');
    const isMember = key && !parts && surplus === undefined && attribute === this.#attachments.extensible(owner)?.name;
    return isMember ? this.member(owner, key, key) : undefined;
  }

  member(owner: Owner, key: string, label: string): Wanted | undefined {
    const attribute = this.#attachments.extensible(owner);
    return attribute && key ? { owner, header: headerOf(owner, `${attribute.name}.${key}`), key, label } : undefined;
  }

  /** Adds a field of the kind that its values show, and says in the report whether that worked. */
  async define(
    { owner, header, key, label }: Wanted,
    evidence: KindEvidence,
    place: Place,
    findings: Findings,
  ): Promise<void> {
    if (!this.#mayDefine) throw new FieldIsMissing(header);
    const refusal = await this.#attachments
      .extensible(owner)
      ?.define({ name: key, label, ...evidence.verdict(), public: true });
    if (refusal)
      return findings.warn(
        place,
        `The field ${quoted(header)} cannot be created, so its values are kept in properties: ${refusal}`,
      );
    this.#fields = await attachedFields(this.#attachments);
    findings.warn(place, `The public field ${quoted(header)} is created, of the kind ${evidence.verdict().kind}`);
  }
}
