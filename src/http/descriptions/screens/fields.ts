import type { Enum, FieldDescription, Locale, Message, Permission, RelatedDescription } from 'shelfline/contracts';
import { z } from 'zod';
import { unwrap } from '../../../kernel/text-values.ts';
import type { Screen } from '../../declarations/screen.ts';
import { type Model, type Relationship, shapeOf } from '../../jsonapi/model.ts';
import { repeats } from '../../jsonapi/parameters.ts';
import { lookOf } from './widgets.ts';

/** One caller's view of one resource. */
interface Viewpoint {
  readonly model: Model;
  readonly screen: Screen;
  readonly enums: readonly Enum[];
  readonly locale: Locale;
  can(permission: Permission): boolean;
  labelOf(name: string): string;
}

/** The list's inputs that the admin offers in other ways, or that only programs need. */
const notFilters = ['id', 'slug', 'search', 'q', 'deleted', 'sort', 'page'];

function relatedOf({ target, toMany, loaded }: Relationship): RelatedDescription {
  const inverse =
    loaded?.inverseKey && [...target.relationships.values()].find(({ held }) => held?.key === loaded.inverseKey)?.name;
  return { type: target.type, toMany, by: 'id', filter: loaded?.filter, inverse };
}

export function fieldsOf({ model, screen, enums, locale, can, labelOf }: Viewpoint): FieldDescription[] {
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
    return {
      name,
      label: labelOf(name),
      hint: screen.hints?.[name]?.[locale],
      ...look,
      default: defaults[key] ?? look.default,
      columns: shown && look.widget === 'table' ? columnsOf(shown) : undefined,
      required: !z.safeParse(creating[key] ?? z.undefined(), undefined).success,
      readable: shown !== undefined,
      creatable: key in creating,
      editable: key in editing,
    };
  }

  const taken = new Set(['id', ...relationships.map(({ held }) => held?.key)]);
  const attributes = [...new Set([...model.attributes, ...Object.keys({ ...creating, ...editing })])].filter(
    (name) => !taken.has(name),
  );
  const attached = [...model.attached].filter(([, query]) => can(query.permission));
  const reachable = relationships.filter(({ held, loaded, target }) =>
    can((loaded?.load ?? held?.byIds ?? target.resource.byIds).permission),
  );

  const fields = [
    ...attributes.map((name) => describe(name, name, shape.shape[name])),
    ...attached.map(([name, { output }]) => {
      const values = unwrap(output);
      return describe(name, name, values instanceof z.ZodRecord ? values.valueType : z.unknown());
    }),
    ...reachable.map((relationship): FieldDescription => {
      const { name, held } = relationship;
      return { ...describe(name, held?.key ?? name, z.unknown()), widget: 'related', related: relatedOf(relationship) };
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

export function filtersOf({ model, screen, enums, locale, labelOf }: Viewpoint): FieldDescription[] {
  const { list, parameters = [] } = model.resource;
  const leftOut = [...notFilters, ...parameters, ...(screen.hidden ?? [])];

  return Object.entries(list ? shapeOf(list.input) : {})
    .filter(([name, schema]) => !leftOut.includes(name) && !(unwrap(schema) instanceof z.ZodRecord))
    .map(([name, schema]) => {
      const look = lookOf(oneValueOf(schema), enums, locale);
      const type = model.relationships.get(name)?.target.type;
      const lookup = screen.lookups?.[name] ?? (type && { type, by: 'id' });
      return {
        name,
        label: labelOf(name),
        ...look,
        default: undefined,
        nullable: true,
        required: false,
        readable: false,
        creatable: false,
        editable: true,
        ...(lookup && { widget: 'related', related: { ...lookup, toMany: false } }),
      };
    });
}
