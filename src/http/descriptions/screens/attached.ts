import type { AttachedField, FieldDescription, Locale, Widget } from 'shelfline/contracts';
import { isRanged } from '../../../kernel/attribute.ts';

const widgets: Readonly<Record<AttachedField['kind'], Widget>> = {
  text: 'string',
  number: 'number',
  boolean: 'checkbox',
  date: 'date',
  choice: 'picklist',
  list: 'tags',
  html: 'html',
  money: 'money',
};

const ends = { min: { en: 'from', ru: 'от' }, max: { en: 'to', ru: 'до' } };

/** A field that an attachment describes. One that has no label of its own is known by its name to `labelOf`. */
export function describeField(
  { name, label, kind, choices }: AttachedField,
  locale: Locale,
  labelOf: (name: string) => string,
): FieldDescription {
  return {
    name: name.replaceAll('.', '/'),
    label: label === name ? labelOf(name) : typeof label === 'string' ? label : label[locale],
    widget: widgets[kind],
    options: choices?.map((value) => ({ value, key: value, label: value })),
    takesDay: kind === 'date' || undefined,
    nullable: true,
    required: false,
    readable: true,
    creatable: false,
    editable: false,
  };
}

/** The admin gives a filter one value, and a number or a date two ends. */
export function filtersOn(field: AttachedField, described: FieldDescription, locale: Locale): FieldDescription[] {
  const filter = { ...described, readable: false, editable: true };
  if (isRanged(field))
    return Object.entries(ends).map(([end, word]) => ({
      ...filter,
      name: `${filter.name}/${end}`,
      label: `${filter.label}, ${word[locale]}`,
    }));
  return [
    { ...filter, widget: field.kind === 'boolean' ? 'checkbox' : filter.options?.length ? 'picklist' : 'string' },
  ];
}
