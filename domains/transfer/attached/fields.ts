import type { Attachments } from 'shelfline';
import type { AttachedField } from 'shelfline/contracts';

const prefixes = { products: 'product', variants: 'variant', categories: 'category' } as const;

export type Owner = keyof typeof prefixes;
export const owners = Object.keys(prefixes) as Owner[];

/** A field that another domain has attached to the catalog's records. */
export interface Field extends AttachedField {
  readonly owner: Owner;
  readonly writable: boolean;
  /** Its column in an export. It holds a dot or ends like `(de)`, so that it is no format's own header. */
  readonly header: string;
}

export const headerOf = (owner: Owner, name: string) =>
  owner === 'products' && name.includes('.') ? name : `${prefixes[owner]}.${name}`;

/** Parts `variant.custom.batch` into the owner, if it names one, and the field's name. */
export function splitHeader(text: string): { owner: Owner | undefined; name: string } {
  const [first = '', ...rest] = text.trim().normalize().split('.');
  const owner =
    rest.length > 0
      ? owners.find((one) => [one, prefixes[one]].some((word) => word === first.toLowerCase()))
      : undefined;
  return { owner, name: (owner ? rest : [first, ...rest]).join('.') };
}

export async function attachedFields(attachments: Attachments): Promise<Field[]> {
  const fields: Field[] = [];
  for (const owner of owners) {
    const own = await attachments.fields(owner);
    // Products and categories share the column `name`, and so they share `name (de)`.
    const headerOfBase = (name: string) => (own.some((field) => field.name === name) ? headerOf(owner, name) : name);
    for (const field of own) {
      const { standsFor, name } = field;
      const header = standsFor ? `${headerOfBase(standsFor.field)} (${standsFor.value})` : headerOf(owner, name);
      fields.push({ ...field, owner, header });
    }
  }
  return fields;
}
