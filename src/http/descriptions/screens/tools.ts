import type { FieldDescription, Message, ToolDescription } from 'shelfline/contracts';
import { z } from 'zod';
import { unwrap } from '../../../kernel/text-values.ts';
import type { Tool } from '../../declarations/screen.ts';
import { shapeOf } from '../../jsonapi/model.ts';
import type { Route } from '../../routes/route.ts';
import type { Viewpoint } from './fields.ts';
import { lookOf } from './widgets.ts';

const previewFlags = ['dryRun', 'preview'];

const isTable = (schema: z.core.$ZodType) =>
  unwrap(schema) instanceof z.ZodArray && Object.keys(shapeOf(schema)).length > 0;

/** A tool's form comes from its message's input, and its report from the output. */
export function describeTool(
  tool: Tool,
  { input, output }: Message,
  { parameters }: Route,
  { enums, locale, offered, labelOf }: Viewpoint,
): ToolDescription {
  /** An object without a widget of its own is shown as its members. `parent` is its path, with a slash. */
  function fieldsIn(object: z.core.$ZodType, parent = '', isNeeded = true): FieldDescription[] {
    return Object.entries(shapeOf(object)).flatMap(([key, schema]): FieldDescription[] => {
      const name = parent + key;
      const declared = name.replaceAll('/', '.');
      if (tool.hidden?.includes(declared)) return [];
      const look = lookOf(schema, enums, locale);
      const required = isNeeded && !z.safeParse(schema, undefined).success;
      if (look.widget === 'json' && unwrap(schema) instanceof z.ZodObject)
        return fieldsIn(schema, `${name}/`, required);

      const choice = tool.choices?.[declared] ?? '';
      const values =
        typeof choice === 'string' ? offered[choice] : offered[choice.parameter]?.slice(Number(choice.exceptDefault));
      const first = look.default ?? values?.[0];
      const options = values?.map((value) => ({ value, key: value, label: value })) ?? look.options;
      const widget = tool.widgets?.[declared] ?? (values ? 'picklist' : isTable(schema) ? 'table' : look.widget);
      const field = {
        ...look,
        name,
        label: tool.labels?.[declared]?.[locale] ?? labelOf(key),
        hint: tool.hints?.[declared]?.[locale],
        widget,
        options: options?.map((option) => ({
          ...option,
          label: tool.labels?.[`${declared}.${option.key}`]?.[locale] ?? option.label,
        })),
        columns: widget === 'table' ? fieldsIn(schema) : undefined,
        default: first,
        nullable: look.nullable || (!required && first === undefined),
        required,
        readable: true,
        creatable: true,
        editable: false,
      };
      return [field];
    });
  }

  const fields = fieldsIn(input);
  const previewFlag = fields.find(({ name, widget }) => widget === 'checkbox' && previewFlags.includes(name))?.name;
  return {
    path: tool.path,
    label: tool.label[locale],
    hint: tool.hint?.[locale],
    fields: fields.filter(({ name }) => name !== previewFlag),
    previewFlag,
    parameters: fields.map(({ name }) => name).filter((name) => parameters?.has(name)),
    results: fieldsIn(output).filter(({ widget }) => widget === 'number' || widget === 'table'),
  };
}
