import { AttachedFacet, AttachedFacets, type Message, type Query } from 'shelfline/contracts';
import { z } from 'zod';
import type { AttachedAttribute } from '../../../kernel/attribute.ts';
import type { Owned } from '../../../kernel/registry.ts';
import { filterableOf } from '../../jsonapi/list-parameters.ts';
import {
  attachedWrites,
  extraAttributes,
  isWritable,
  loadedValueOf,
  type Model,
  type Relationship,
  shapeOf,
} from '../../jsonapi/model.ts';
import { arrayOf, type Components, objectOf, orNull, pascalCase, type Schema } from './schemas.ts';

const text: Schema = { type: 'string' };
const anyObject: Schema = { type: 'object' };
const links: Schema = { type: 'object', additionalProperties: orNull(text) };

const linkageMeta = objectOf({ total: { type: 'integer' }, capped: { type: 'boolean' } });

const perspective: Schema = {
  type: 'object',
  additionalProperties: text,
  description: 'The parameters under which it may show other values than the stored ones. It cannot then be sent back.',
};

const alwaysGiven = (shape: z.core.$ZodShape, names: readonly string[]): string[] =>
  names.filter((name) => isRequired(shape[name]));

/** The types that `include` can reach, by paths of any length. */
export function includableFrom(model: Model): Set<Model> {
  const reached = new Set([...model.relationships.values()].map(({ target }) => target));
  for (const { relationships } of reached) for (const { target } of relationships.values()) reached.add(target);
  return reached;
}

const isRequired = (schema: z.core.$ZodType | undefined): boolean =>
  schema !== undefined && !z.safeParse(schema, undefined).success;

/** The facets of attached fields stand among the list's own. */
function pageShapeOf(model: Model): z.core.$ZodShape {
  const { list } = model.resource;
  if (!list) return { total: z.int() };
  const { attachedFacets, ...shape } = shapeOf(list.output);
  if (!attachedFacets) return shape;
  const attached = filterableOf(model).map(([name, { members }]) => [
    name,
    (members ? AttachedFacets : AttachedFacet).optional(),
  ]);
  const own = shape.facets && shapeOf(shape.facets);
  return { ...shape, facets: z.object({ ...own, ...Object.fromEntries(attached) }).optional() };
}

function accessTo({ domain, load, write }: Owned<AttachedAttribute>): Schema {
  const reading = load.permission.role ? ` Reading it needs the permission ${load.permission.name}.` : '';
  const writing = write ? `Writing it needs the permission ${write.permission.name}.` : 'It is read-only.';
  return { description: `Attached by the domain ${domain}.${reading} ${writing}`, ...(!write && { readOnly: true }) };
}

/** The schemas of JSON:API documents, made from the resources' contracts. */
export class Documents {
  readonly #components: Components;
  readonly #hasPerspectives: boolean;

  constructor(components: Components, hasPerspectives: boolean) {
    this.#hasPerspectives = hasPerspectives;
    this.#components = components;
  }

  errors(): Schema {
    return this.#components.named('Errors', () => {
      const source = objectOf({ pointer: text, parameter: text, header: text });
      const error = objectOf({ status: text, title: text, detail: text, source }, ['status', 'title', 'detail']);
      return objectOf({ jsonapi: anyObject, errors: arrayOf(error) }, ['errors']);
    });
  }

  /** A response whose primary data has this schema. `model` says what it can include. */
  holding(data: Schema, model?: Model, meta?: Schema): Schema {
    const includable = model ? includableFrom(model) : new Set<Model>();
    const included = arrayOf(
      includable.size > 0 ? { anyOf: [...includable].map((target) => this.resource(target)) } : anyObject,
    );
    const members = { jsonapi: anyObject, data, ...(model && { included }), links, meta: meta ?? anyObject };
    return objectOf(members, meta ? ['data', 'meta'] : ['data']);
  }

  page(model: Model): Schema {
    return this.#components.named(`${pascalCase(model.type)}Page`, () => {
      const shape = { ...pageShapeOf(model), ...model.resource.listMetaShape?.partial().shape };
      const names = Object.keys(shape).filter((name) => name !== 'items' && name !== 'next');
      const properties = this.#components.convertFields(shape, names, 'output', model.type);
      return this.holding(arrayOf(this.resource(model)), model, { type: 'object', properties, required: ['total'] });
    });
  }

  /** As it is without a sparse fieldset. An attached attribute is optional, since its reader may lack the permission. */
  resource(model: Model, collection?: Query): Schema {
    const name = pascalCase(collection ? collection.name : `${model.type}Resource`);
    return this.#components.named(name, () => {
      const shape = collection ? shapeOf(collection.output) : model.resource.shape.shape;
      const names = [...model.attributes, ...(collection ? extraAttributes(model.resource, collection) : [])];
      const attributes = this.#components.convertFields(shape, names, 'output', name);
      for (const [field, attribute] of model.attached) {
        const value = this.#components.convert(loadedValueOf(attribute), 'output', `${name}-${field}`);
        attributes[field] = { ...(attribute.members ? value : orNull(value)), ...accessTo(attribute) };
      }
      const { metaShape } = model.resource;
      const mark = this.#hasPerspectives && { perspective };
      const meta = metaShape && this.#components.convert(metaShape, 'output', `${name}-meta`);
      if (mark && meta?.properties) meta.properties = { ...meta.properties, ...mark };
      const relationships = [...model.relationships].map(([field, relationship]) => [
        field,
        objectOf({ links, data: this.linkage(relationship), meta: linkageMeta }, ['links']),
      ]);
      return objectOf(
        {
          type: { const: model.type },
          id: text,
          attributes: objectOf({ ...mark, ...attributes }, alwaysGiven(shape, names)),
          relationships: objectOf(Object.fromEntries(relationships)),
          links,
          meta: meta ?? anyObject,
        },
        ['type', 'id', 'attributes', ...(metaShape ? ['meta'] : [])],
      );
    });
  }

  linkage({ target, toMany }: Relationship): Schema {
    const identifier = this.#components.named(`${pascalCase(target.type)}Identifier`, () =>
      objectOf({ type: { const: target.type }, id: { type: 'string', format: 'uuid' } }, ['type', 'id']),
    );
    return toMany ? arrayOf(identifier) : orNull(identifier);
  }

  /** The request that sends a resource to a command. */
  submission(model: Model, command: Message): Schema {
    return this.#components.named(`${pascalCase(command.name)}Request`, () => {
      const shape = shapeOf(command.input);
      const writable = [...model.relationships.values()].filter((one) => isWritable(one, model, command));
      const names = Object.keys(shape).filter(
        (name) => name !== 'id' && !writable.some(({ held }) => held?.key === name),
      );
      const attached = [...attachedWrites(model, command)].map(([field, write]): [string, Schema] => [
        field,
        this.#components.convert(shapeOf(write.input).value ?? z.unknown(), 'input', write.name),
      ]);
      const attributes = this.attributes(command, names, Object.fromEntries(attached));
      const relationships = {
        type: 'object',
        properties: Object.fromEntries(
          writable.map((relationship) => [relationship.name, wrapped(this.linkage(relationship))]),
        ),
        required: writable.filter(({ held }) => held && isRequired(shape[held.key])).map(({ name }) => name),
      };
      const identity = 'id' in shape ? { type: { const: model.type }, id: text } : { type: { const: model.type } };
      return wrapped({
        type: 'object',
        properties: { ...identity, attributes, relationships },
        required: [...Object.keys(identity), ...needed({ attributes, relationships })],
      });
    });
  }

  /** Open to further members, because read-only fields may be sent back. */
  attributes({ name, input }: Message, names: readonly string[], attached: Record<string, Schema> = {}): Schema {
    const shape = shapeOf(input);
    const properties = { ...this.#components.convertFields(shape, names, 'input', name), ...attached };
    return { type: 'object', properties, required: names.filter((field) => isRequired(shape[field])) };
  }
}

/** The members that cannot be left out, because something in them cannot. */
export const needed = (members: Record<string, Schema>): string[] =>
  Object.entries(members).flatMap(([name, { required }]) =>
    Array.isArray(required) && required.length > 0 ? name : [],
  );

export const wrapped = (data: Schema): Schema => ({ type: 'object', properties: { data }, required: ['data'] });
