import type {
  AttachedField,
  Enum,
  FieldDescription,
  Locale,
  Message,
  Permission,
  RelatedDescription,
} from 'shelfline/contracts';
import { z } from 'zod';
import type { AttachedAttribute } from '../../../kernel/attribute.ts';
import { unwrap } from '../../../kernel/text-values.ts';
import type { Screen } from '../../declarations/screen.ts';
import { loadedValueOf, type Model, type Relationship, shapeOf, takes } from '../../jsonapi/model.ts';
import { repeats } from '../../jsonapi/parameters.ts';
import { describeField, filtersOn } from './attached.ts';
import { lookOf } from './widgets.ts';

/** One caller's view of one resource. */
export interface Viewpoint {
  readonly model: Model;
  readonly screen: Screen;
  /** The attached fields that are described, as far as the caller may see them. */
  readonly described: readonly AttachedField[];
  readonly enums: readonly Enum[];
  readonly locale: Locale;
  /** The values of each perspective's parameter, with its default first. */
  readonly offered: Readonly<Record<string, readonly string[]>>;
  can(permission: Permission): boolean;
  labelOf(name: string): string;
}

/** The list's inputs that the admin offers in other ways, or that only programs need. */
const notFilters = ['id', 'slug', 'search', 'q', 'deleted', 'sort', 'page'];

function relatedOf({ target, toMany, loaded }: Relationship): RelatedDescription {
  const inverse =
    loaded?.inverseKey && [...target.relationships.values()].find(({ held }) => held?.key === loaded.inverseKey)?.name;
  return { type: target.type, toMany, by: 'id', filter: loaded?.write ? undefined : loaded?.filter, inverse };
}

/** The picklist of a field or filter that the screen names in `choices`. */
function chosenAmong(name: string, { screen, offered }: Viewpoint): Partial<FieldDescription> | undefined {
  const values = offered[screen.choices?.[name] ?? '']?.slice(1);
  return values && { widget: 'picklist', options: values.map((value) => ({ value, key: value, label: value })) };
}

export function fieldsOf(viewpoint: Viewpoint): FieldDescription[] {
  const { model, screen, described, enums, locale, can, labelOf } = viewpoint;
  const { shape, create, update } = model.resource;
  const { readOnly = [], defaults = {} } = screen;
  const inputOf = (command?: Message): z.core.$ZodShape =>
    command && can(command.permission) && readOnly !== true
      ? Object.fromEntries(Object.entries(shapeOf(command.input)).filter(([key]) => !readOnly.includes(key)))
      : {};
  const [creating, editing] = [inputOf(create), inputOf(update)];
  const relationships = [...model.relationships.values()];

  const columnsOf = (rows: z.core.$ZodType) =>
    Object.entries(shapeOf(rows)).map(([name, column]) => describe(name, '', column));

  /** `key` names the field in the commands' inputs. */
  function describe(name: string, key: string, shown: z.core.$ZodType | undefined): FieldDescription {
    const look = lookOf(creating[key] ?? editing[key] ?? shown ?? z.unknown(), enums, locale);
    const widget = screen.widgets?.[name] ?? look.widget;
    return {
      name,
      label: labelOf(name),
      hint: screen.hints?.[name]?.[locale],
      ...look,
      widget,
      options: look.options?.map((option) => ({
        ...option,
        label: screen.labels?.[`${name}.${option.key}`]?.[locale] ?? option.label,
      })),
      ...chosenAmong(name, viewpoint),
      suggestions: screen.suggestions?.[name],
      default: defaults[key] ?? look.default,
      columns: shown && widget === 'table' ? columnsOf(shown) : undefined,
      required: !z.safeParse(creating[key] ?? z.undefined(), undefined).success,
      readable: shown !== undefined,
      creatable: key in creating,
      editable: key in editing,
    };
  }

  /** For what another domain has attached, and writes with this command. */
  function accessBy(write: Message | undefined) {
    const mayWrite = (command?: Message) =>
      'value' in inputOf(write) && command !== undefined && can(command.permission);
    return { creatable: mayWrite(create), editable: mayWrite(update) };
  }

  /** An attribute that has members is shown as those. */
  function describeAttached(name: string, attribute: AttachedAttribute): FieldDescription[] {
    const { write, members } = attribute;
    const value = inputOf(write).value;
    const access = accessBy(write);
    const fields = described
      .filter((field) => field.name.split('.')[0] === name)
      .map((field) => describeField(field, locale, labelOf));
    if (members) return fields.map((field) => ({ ...field, ...access }));
    const plain = describe(name, name, value ?? loadedValueOf(attribute));
    return [{ ...plain, ...fields[0], nullable: plain.nullable, ...access }];
  }

  const taken = new Set(['id', ...relationships.map(({ held }) => held?.key)]);
  const attributes = [...new Set([...model.attributes, ...Object.keys({ ...creating, ...editing })])].filter(
    (name) => !taken.has(name),
  );
  const attached = [...model.attached].filter(([, { load }]) => can(load.permission));
  const reachable = relationships.filter(({ held, loaded, target }) =>
    can((loaded?.load ?? held?.byIds ?? target.resource.byIds).permission),
  );

  const fields = [
    ...attributes.map((name) => describe(name, name, shape.shape[name])),
    ...attached.flatMap(([name, attribute]) => describeAttached(name, attribute)),
    ...reachable.map((relationship): FieldDescription => {
      const { name, held, loaded } = relationship;
      return {
        ...describe(name, held?.key ?? name, z.unknown()),
        ...(loaded?.write && accessBy(loaded.write)),
        widget: 'related',
        related: relatedOf(relationship),
      };
    }),
  ];
  // Every record has its times, and they matter least.
  const isStamp = ({ name }: FieldDescription) => Number(name === 'createdAt' || name === 'updatedAt');
  return fields.filter(({ name }) => !screen.hidden?.includes(name)).sort((a, b) => isStamp(a) - isStamp(b));
}

/** The admin gives a filter one value, even if it takes several. */
function oneValueOf(schema: z.core.$ZodType): z.core.$ZodType {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodUnion && repeats(schema)) return oneValueOf(inner.options[0] ?? z.string());
  return inner instanceof z.ZodArray ? inner.element : schema;
}

export function filtersOf(viewpoint: Viewpoint): FieldDescription[] {
  const { model, screen, described, enums, locale, labelOf } = viewpoint;
  const { list, parameters = [] } = model.resource;
  const leftOut = [...notFilters, ...parameters, ...(screen.hidden ?? [])];

  const attached = described
    .filter(({ name, filterable }) => filterable && takes(list, 'attached') && !leftOut.includes(name))
    .flatMap((field) => filtersOn(field, describeField(field, locale, labelOf), locale));
  const own = Object.entries(list ? shapeOf(list.input) : {})
    .filter(([name, schema]) => !leftOut.includes(name) && !(unwrap(schema) instanceof z.ZodRecord))
    .map(([name, schema]): FieldDescription => {
      const look = lookOf(oneValueOf(schema), enums, locale);
      const type = model.relationships.get(name)?.target.type;
      const lookup = screen.lookups?.[name] ?? (type && { type, by: 'id' });
      return {
        name,
        label: labelOf(name),
        ...look,
        widget: look.widget === 'textarea' ? 'string' : look.widget,
        ...chosenAmong(name, viewpoint),
        suggestions: screen.suggestions?.[name],
        default: undefined,
        nullable: true,
        required: false,
        readable: false,
        creatable: false,
        editable: true,
        ...(lookup && { widget: 'related', related: { ...lookup, toMany: false } }),
      };
    });
  return [...own, ...attached];
}
