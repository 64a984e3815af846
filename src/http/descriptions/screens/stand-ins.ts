import type { AttachedField, FieldDescription } from 'shelfline/contracts';
import type { z } from 'zod';
import { Currency } from '../../../toolkit/currency.ts';
import { shapeOf } from '../../jsonapi/model.ts';
import type { Viewpoint } from './fields.ts';
import { lookOf } from './widgets.ts';

type StandsFor = NonNullable<AttachedField['standsFor']>;

/** Makes a field that stands for another look like that one. Without a translated label it has that one's: `Name (German)`. */
function likeOriginal(
  field: FieldDescription,
  { field: path, parameter, value }: StandsFor,
  hasLabel: boolean,
  fields: readonly FieldDescription[],
  { model, enums, locale, labelOf }: Viewpoint,
): FieldDescription {
  const name = path.replaceAll('.', '/');
  const original = fields.find((other) => other.name === name);
  const member = path
    .split('.')
    .reduce<z.core.$ZodType | undefined>((schema, key) => schema && shapeOf(schema)[key], model.resource.shape);
  const look = original ?? (member && lookOf(member, enums, locale));
  const label = original?.label ?? labelOf(path);
  const lang = parameter === 'locale' ? value : undefined;
  return {
    ...field,
    label: hasLabel
      ? field.label
      : `${label} (${lang ? new Intl.DisplayNames(locale, { type: 'language' }).of(lang) : value})`,
    standsFor: { field: name, parameter, value },
    lang,
    decimals: parameter === 'currency' && field.widget === 'money' ? new Currency(value).decimals : undefined,
    takesDay: look ? undefined : field.takesDay,
    ...(field.widget === 'string' && look?.widget === 'textarea' && { widget: 'textarea' }),
    ...(field.widget === 'string' && { maxLength: look?.maxLength }),
  };
}

const holds = (name: string, path: string) => `${path}/`.startsWith(`${name}/`);

/** Ties the fields that stand for others to those. What stands for a hidden field is hidden with it. */
export function withStandIns(fields: readonly FieldDescription[], viewpoint: Viewpoint): FieldDescription[] {
  const { described, screen, offered } = viewpoint;
  const attached = new Map(described.map((field) => [field.name.replaceAll('.', '/'), field]));
  const tied = fields
    .map((field) => {
      const { standsFor, label } = attached.get(field.name) ?? {};
      return standsFor ? likeOriginal(field, standsFor, typeof label === 'object', fields, viewpoint) : field;
    })
    .filter(({ standsFor }) => !standsFor || !screen.hidden?.some((name) => holds(name, standsFor.field)));
  const translated = tied.flatMap(({ lang, standsFor }) => (lang && standsFor ? [standsFor.field] : []));
  return tied.map((field) =>
    translated.some((path) => holds(field.name, path)) ? { ...field, lang: offered.locale?.[0] } : field,
  );
}
