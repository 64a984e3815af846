import type { FieldDescription, ToolDescription } from 'shelfline/contracts';
import { z } from 'zod';
import { unwrap } from '../../../kernel/text-values.ts';
import type { Tool } from '../../declarations/screen.ts';
import { apiRoot, shapeOf } from '../../jsonapi/model.ts';
import type { Route } from '../../routes/route.ts';
import { describeField } from './attached.ts';
import type { Viewpoint } from './fields.ts';
import { lookOf } from './widgets.ts';

const previewFlags = ['dryRun', 'preview'];
const selectionInputs = ['ids', 'all', 'filter'];

const isTable = (schema: z.core.$ZodType) =>
  unwrap(schema) instanceof z.ZodArray && Object.keys(shapeOf(schema)).length > 0;

/** A tool's form comes from its message's input, and its report from the output. One that cannot be used gives nothing. */
export function describeTool(
  tool: Tool,
  allowed: readonly Route[],
  { described, model, enums, locale, offered, labelOf }: Viewpoint,
): ToolDescription | undefined {
  const postTo = (path: string) => allowed.find((one) => one.method === 'POST' && one.path === apiRoot + path);
  const { message, parameters } = postTo(tool.path) ?? {};
  const members = described
    .filter(
      ({ name, standsFor }) => tool.setsAttached && !standsFor && model.attached.get(name.split('.')[0] ?? '')?.write,
    )
    .map((member) => ({ key: member.name, field: describeField(member, locale, labelOf) }));
  if (!message || (tool.setsAttached && members.length === 0)) return undefined;

  /** An object without a widget of its own is shown as its members. `parent` is its path, with a slash. */
  function fieldsIn(object: z.core.$ZodType, parent = '', isNeeded = true): FieldDescription[] {
    return Object.entries(shapeOf(object)).flatMap(([key, schema]): FieldDescription[] => {
      const name = parent + key;
      const declared = name.replaceAll('/', '.');
      if (tool.hidden?.includes(declared)) return [];
      if (tool.takesSelection && object === message?.input && selectionInputs.includes(key)) return [];
      const look = lookOf(schema, enums, locale);
      const required = isNeeded && !z.safeParse(schema, undefined).success;
      if (look.widget === 'json' && unwrap(schema) instanceof z.ZodObject)
        return fieldsIn(schema, `${name}/`, required);

      const choice = tool.choices?.[declared] ?? '';
      const values =
        typeof choice === 'string' ? offered[choice] : offered[choice.parameter]?.slice(Number(choice.exceptDefault));
      const first = tool.defaults?.[declared] ?? look.default ?? values?.[0];
      const options = values?.map((value) => ({ value, key: value, label: value })) ?? look.options;
      const widget = tool.widgets?.[declared] ?? (values ? 'picklist' : isTable(schema) ? 'table' : look.widget);
      const lookup = tool.lookups?.[declared];
      const field: FieldDescription = {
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
        ...(lookup && { widget: 'related', related: { ...lookup, toMany: widget === 'tags' } }),
      };
      return [field];
    });
  }

  const resultsIn = (output: z.core.$ZodType) =>
    fieldsIn(output).filter(({ widget }) => widget === 'number' || widget === 'table');
  const options = members.map(({ key, field }) => ({ value: key, key, label: field.label }));
  const fields = fieldsIn(message.input).map(
    (field): FieldDescription =>
      tool.setsAttached && field.name === 'field'
        ? { ...field, widget: 'picklist', options, default: options[0]?.value }
        : field,
  );
  const undoing = tool.undo && postTo(tool.undo)?.message;
  const selection = 'all' in shapeOf(message.input) ? 'matching' : 'ticked';
  const previewFlag = fields.find(({ name, widget }) => widget === 'checkbox' && previewFlags.includes(name))?.name;
  return {
    path: tool.path,
    label: tool.label[locale],
    hint: tool.hint?.[locale],
    fields: fields.filter(({ name }) => name !== previewFlag),
    previewFlag,
    parameters: fields.map(({ name }) => name).filter((name) => parameters?.has(name)),
    results: resultsIn(message.output),
    selection: tool.takesSelection ? selection : undefined,
    undo: tool.undo && undoing ? { path: tool.undo, results: resultsIn(undoing.output) } : undefined,
    valueFields: tool.setsAttached ? Object.fromEntries(members.map(({ key, field }) => [key, field])) : undefined,
  };
}
