import { AnyOf, type AttachedFacet, AttachedName, AttachedRange } from 'shelfline/contracts';
import { z } from 'zod';
import { type AttachedAttribute, isRanged } from '../../kernel/attribute.ts';
import { fromText, unwrap } from '../../kernel/text-values.ts';
import { problemWith } from '../../kernel/validation.ts';
import { type Model, takes } from './model.ts';
import { noParameters, type Parameter, type Parameters, parameterAt, parametersOf } from './parameters.ts';

// On the bus, a list takes attached fields under `attached` and as `@name`, and counts them in `attachedFacets`.
// Over HTTP they stand among its own filters, sorts and facets.

type Named = readonly [name: string, attribute: AttachedAttribute];

/** The attached attributes that a resource's list can be filtered, sorted and counted by. */
export function filterableOf({ resource, attached }: Model): Named[] {
  if (!takes(resource.list, 'attached')) return [];
  return [...attached].filter(([, { field, members, filterable = true }]) =>
    members ? filterable : field?.filterable,
  );
}

/** The filters of one of those attributes. */
export function attachedFilters([name, { field, members }]: Named): [string, Parameter][] {
  const path = ['attached', name];
  if (members || !field) {
    const entries = z.record(z.string(), z.union([AnyOf, AttachedRange]));
    const schema = entries.describe('By member. A number or a date also takes [min] and [max].').optional();
    const pathOf = ([member, ...end]: readonly string[]) => ['attached', `${name}.${member}`, ...end];
    return [[`filter[${name}]`, { ...parameterAt(path, AnyOf), schema, isRecord: true, pathOf }]];
  }
  const schema =
    field.kind === 'number'
      ? z.number()
      : field.kind === 'boolean'
        ? z.boolean()
        : isRanged(field)
          ? z.string()
          : AnyOf;
  const ends = isRanged(field) ? ['min', 'max'] : [];
  return [
    [`filter[${name}]`, parameterAt(path, schema.optional())],
    ...ends.map((end): [string, Parameter] => [
      `filter[${name}][${end}]`,
      parameterAt([...path, end], schema.optional()),
    ]),
  ];
}

/** A list of sort keys or facets takes the names of attached fields as they are. Any other parameter is left alone. */
function withAttachedNames(parameter: Parameter, filterable: readonly Named[]): Parameter {
  const list = unwrap(parameter.schema);
  if (!(list instanceof z.ZodArray && list.element instanceof z.ZodUnion)) return parameter;
  const [first, second] = list.element.options;
  if (!(first instanceof z.ZodLiteral) || second !== AttachedName) return parameter;

  const isSort = parameter.path[0] === 'sort';
  const signed = (name: string) => (isSort ? [name, `-${name}`] : [name]);
  const own = [...first.values].map(String);
  const holders = filterable.flatMap(([name, { members }]) => (members ? [name] : []));
  // An attribute that holds an object is counted with all its members, but is no sort key.
  const whole = filterable.flatMap(([name, { members }]) => (members && isSort ? [] : [name]));
  const known = [
    ...own.filter((name) => !name.startsWith('-')),
    ...whole,
    ...holders.map((name) => `${name}.NAME`),
  ].join(', ');
  const error = ({ input }: { input: unknown }) =>
    isSort ? `Cannot sort by "${input}". Use: ${known}` : `Must be one of: ${known}`;
  const names = z.literal([...own, ...whole.flatMap(signed)], { error });
  const members = holders.flatMap(signed).map((name) => z.templateLiteral([`${name}.`, z.string()]));
  const schema = list.clone({
    ...list.def,
    element: members.length > 0 ? z.union([names, ...members], { error }) : names,
  });

  const namesIn = ([text = '']: readonly string[]) => fromText(schema, text) as string[];
  return {
    ...parameter,
    schema: schema.optional(),
    problemWith: (texts) => problemWith(namesIn(texts), schema),
    read: (texts) => namesIn(texts).map((name) => (own.includes(name) ? name : name.replace(/^-?/, '$&@'))),
  };
}

/** The query parameters of a resource's list. */
export function listParameters(model: Model): Parameters {
  const { list, parameters: plain } = model.resource;
  if (!list) return noParameters;
  const filterable = filterableOf(model);
  const parameters = new Map<string, Parameter>();
  for (const [name, parameter] of parametersOf(list.input, plain))
    if (parameter.path[0] !== 'attached') parameters.set(name, withAttachedNames(parameter, filterable));
  for (const [name, filter] of filterable.flatMap(attachedFilters)) {
    if (parameters.has(name))
      throw new Error(`An attached attribute cannot add ${name} to ${model.type}: the name is taken`);
    parameters.set(name, filter);
  }
  return parameters;
}

export interface Counted {
  readonly facets?: object;
  readonly attachedFacets?: Readonly<Record<string, AttachedFacet>>;
}

/** Puts the facet of `custom.fabric` at `facets.custom.fabric`. */
export function withNestedFacets({ attachedFacets, ...meta }: Counted): object {
  if (!attachedFacets) return meta;
  const facets = new Map<string, object>(Object.entries(meta.facets ?? {}));
  for (const [name, facet] of Object.entries(attachedFacets)) {
    const [attribute = '', member] = name.split('.');
    facets.set(attribute, member === undefined ? facet : { ...facets.get(attribute), [member]: facet });
  }
  return { ...meta, facets: Object.fromEntries(facets) };
}
