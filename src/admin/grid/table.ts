import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { asPairs, asText } from '../fields/shapes.ts';
import { stamps } from '../forms/columns.tsx';
import { translatedInto } from '../forms/use-languages.ts';
import type { Values } from '../forms/values.ts';

/** A to-many relationship whose records are edited as rows of their parent's page. */
export interface Table {
  /** The parent's relationship. */
  readonly field: FieldDescription;
  /** Of the rows' own resource. */
  readonly description: ResourceDescription;
  /** The relationship that ties a row to its parent. */
  readonly link: FieldDescription | undefined;
  readonly columns: readonly FieldDescription[];
  /** The other fields, which open under a row. */
  readonly details: readonly FieldDescription[];
  readonly fields: readonly FieldDescription[];
  readonly options: FieldDescription | undefined;
  readonly position: FieldDescription | undefined;
  readonly canAdd: boolean;
}

/** What stands for a field wherever it is shown, such as its amounts in other currencies. Translations have panes of their own. */
export const standInsFor = (name: string, fields: readonly FieldDescription[]) =>
  fields.filter((field) => field.standsFor?.field === name && !translatedInto(field));

export function tablesOf(parent: ResourceDescription, descriptions: readonly ResourceDescription[]): Table[] {
  return parent.fields.flatMap((field) => {
    const description = descriptions.find(({ type }) => type === field.related?.type);
    if (!description || !parent.views.childRows?.includes(field.name)) return [];
    const named = (name: string | undefined) => description.fields.filter((known) => known.name === name);
    const [link] = named(field.related?.inverse);
    const columns = description.columns.flatMap((name) => [...named(name), ...standInsFor(name, description.fields)]);
    const details = description.fields.filter(
      (other) => other.readable && !other.related && !columns.includes(other) && !stamps.includes(other.name),
    );
    return {
      field,
      description,
      link,
      columns,
      details,
      fields: [...columns, ...details],
      options: named(description.views.grid?.options)[0],
      position: named(description.views.grid?.position).find(({ editable }) => editable),
      canAdd: description.can.create && link !== undefined,
    };
  });
}

/** The column that a parent's field is a shortcut to, while there is at most one row. */
export function shortcutOf({ description, columns }: Table, { name }: FieldDescription) {
  const target = description.views.grid?.shortcuts?.[name] ?? name;
  return columns.find((column) => column.name === target && column.editable);
}

export const optionsIn = ({ options }: Table, values: Values) => asPairs(options && values[options.name]);

const titleIn = ({ description }: Table, values: Values) => asText(values[description.titleField]).trim();

/** Such as `M / Black (TEE-M)`. It is empty for a row with neither options nor a title. */
export function nameOf(table: Table, values: Values): string {
  const options = optionsIn(table, values).flatMap(([, value]) => value || []);
  const title = titleIn(table, values);
  return options.length > 0 ? options.join(' / ') + (title && ` (${title})`) : title;
}

/** Twins have the same options in any order and case, or else no options and the same title. */
export function identityOf(table: Table, values: Values): string {
  const options = optionsIn(table, values)
    .map((pair) => pair.map((text) => text.trim().toLowerCase()))
    .filter(([, value]) => value);
  return JSON.stringify(options.length > 0 ? options.sort() : titleIn(table, values));
}
