import type { Enum, FieldDescription, Locale, Widget } from 'shelfline/contracts';
import { z } from 'zod';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** What a field's schema says of how to show and edit it. */
type Look = Pick<FieldDescription, 'widget' | 'nullable' | 'default' | 'maxLength' | 'integer' | 'options'>;

const branchesOf = (schema: JsonSchema): JsonSchema[] => [
  schema,
  ...(schema.anyOf ?? schema.oneOf ?? []).flatMap(branchesOf),
];
const isText = (schema: unknown) =>
  typeof schema === 'object' && schema !== null && 'type' in schema && schema.type === 'string';

function widgetOf(schema: JsonSchema): Widget {
  const type = [schema.type].flat().find((name) => name !== 'null');
  if (type === 'boolean') return 'checkbox';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === 'string')
    return schema.format === 'date-time' ? 'date' : (schema.maxLength ?? 0) > 2000 ? 'textarea' : 'string';
  if (type === 'array' && isText(schema.items)) return 'tags';
  return type === 'object' && isText(schema.additionalProperties) ? 'pairs' : 'json';
}

export function lookOf(field: z.core.$ZodType, enums: readonly Enum[], locale: Locale): Look {
  const whole = z.toJSONSchema(field, { io: 'input', unrepresentable: 'any' });
  const branches = branchesOf(whole);
  const main = branches.find(({ type }) => type !== undefined && type !== 'null') ?? whole;
  const known = { nullable: z.safeParse(field, null).success, default: whole.default };

  const values = main.enum?.filter((value) => typeof value === 'string' || typeof value === 'number');
  const options =
    enums.find(({ name }) => name === main.enumName)?.options(locale) ??
    values?.map((value) => ({ value, key: String(value), label: String(value) }));
  if (options) return { ...known, widget: 'picklist', options };

  const stated = branches.find(({ widget }) => widget)?.widget as Widget | undefined;
  return {
    ...known,
    widget: stated ?? widgetOf(main),
    maxLength: main.maxLength,
    integer: [main.type].flat().includes('integer') || undefined,
  };
}
