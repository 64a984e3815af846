import type { Message, Query } from 'shelfline/contracts';
import { z } from 'zod';
import { type AttachedAttribute, attributeOf } from '../../kernel/attribute.ts';
import { assertUnique, type Owned, type Registry } from '../../kernel/registry.ts';
import { unwrap } from '../../kernel/text-values.ts';
import type { HttpManifest } from '../declarations/manifest.ts';
import type { HeldRelationship, LoadedRelationship, Resource, ResourceRecord } from '../declarations/resource.ts';

export const apiRoot = '/api/v1';

export const kebabCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export type Relationship = {
  readonly name: string;
  /** The domain that declared it. */
  readonly domain: string;
  readonly target: Model;
  readonly toMany: boolean;
} & (
  | { readonly held: HeldRelationship; readonly loaded?: undefined }
  | { readonly held?: undefined; readonly loaded: LoadedRelationship }
);

/** A resource with everything that other domains attached to it, worked out once at start-up. */
export interface Model {
  readonly resource: Owned<Resource>;
  readonly type: string;
  readonly path: string;
  readonly attributes: readonly string[];
  /**
   * Every attribute, the attached ones too, with no value. A copy of it stays a fast object in V8, while one that gains
   * this many properties one by one becomes a hash table, which is several times slower to walk and to write as JSON.
   */
  blank: Readonly<Record<string, undefined>>;
  /** Its contract allows a very long text, so its records are loaded in smaller batches. */
  readonly canBeLarge: boolean;
  readonly attached: Map<string, Owned<AttachedAttribute>>;
  readonly relationships: Map<string, Relationship>;
  /** Every name that `fields[type]` accepts. */
  readonly fields: Set<string>;
}

export type Models = ReadonlyMap<string, Model>;

export const fieldOf = (record: ResourceRecord, name: string): unknown => Reflect.get(record, name);

/** The fields of an object schema, or of the objects in an array schema. */
export function shapeOf(schema: z.core.$ZodType): z.core.$ZodShape {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodArray) return shapeOf(inner.element);
  return inner instanceof z.ZodObject ? inner.shape : {};
}

export const takes = (message: Message | undefined, key: string): boolean =>
  message !== undefined && Object.hasOwn(shapeOf(message.input), key);

/** The attributes of a collection's records that the resource itself lacks. */
export const extraAttributes = ({ shape }: Resource, collection: Query): string[] =>
  Object.keys(shapeOf(collection.output)).filter((name) => !(name in shape.shape));

/** The schema of an attached attribute's value, as it is read. */
export function loadedValueOf({ load }: AttachedAttribute): z.core.$ZodType {
  const values = unwrap(load.output);
  return values instanceof z.ZodRecord ? values.valueType : z.unknown();
}

/** The attached attributes that can be sent with a command, each with the command that writes it. */
export function attachedWrites({ resource, attached }: Model, command: Message): Map<string, Message> {
  const isWhole = command === resource.create || command === resource.update;
  return new Map([...attached].flatMap(([name, { write }]) => (isWhole && write ? [[name, write]] : [])));
}

/** Whether a relationship can be sent with a command. */
export function isWritable({ held, loaded }: Relationship, { resource }: Model, command: Message): boolean {
  if (held) return takes(command, held.key);
  return loaded.write ? command === resource.create || command === resource.update : loaded.inverseKey !== undefined;
}

function checkName(name: string, domain: string): void {
  if (/^[a-z0-9]([\w-]*[a-z0-9])?$/i.test(name)) return;
  throw new Error(`In the domain ${domain}, "${name}" cannot be a name in JSON:API. Use letters and digits.`);
}

function addField(model: Model, name: string, domain: string): void {
  checkName(name, domain);
  if (model.fields.has(name) || name === 'id' || name === 'type') {
    throw new Error(`The domain ${domain} cannot add the field ${name} to ${model.type}: the name is taken`);
  }
  model.fields.add(name);
}

function relate(
  model: Model,
  target: Model,
  definition: HeldRelationship | LoadedRelationship,
  name: string,
  domain: string,
): Relationship {
  const lacks = (what: string) => new Error(`The relationship ${model.type}.${name} needs ${what}`);
  const field = 'key' in definition ? definition.key : (definition.filter?.[1] ?? 'id');
  const schema = model.resource.shape.shape[field];
  if (!schema) throw lacks(`the field ${field} in the shape of ${model.type}`);
  if ('key' in definition)
    return { name, domain, target, toMany: unwrap(schema) instanceof z.ZodArray, held: definition };

  const { list, update } = target.resource;
  const { filter, inverseKey } = definition;
  if (filter && !takes(list, filter[0])) throw lacks(`the filter ${filter[0]} on the list of ${target.type}`);
  if (inverseKey && !takes(update, inverseKey)) throw lacks(`the input ${inverseKey} on the update of ${target.type}`);
  return { name, domain, target, toMany: true, loaded: definition };
}

export function buildModels(registry: Registry<HttpManifest>): Models {
  const resources = registry.collect((domain) => domain.resources);
  assertUnique(
    'resource',
    resources.map(({ type }) => type),
  );
  const models = new Map(resources.map((resource) => [resource.type, modelOf(resource)]));
  const knownTypes = new Set(registry.known.flatMap(({ resources = [] }) => resources.map(({ type }) => type)));

  /** Gives nothing for the type of a disabled domain. `use` starts the message about a type that no domain has. */
  function modelFor(type: string, use: string): Model | undefined {
    if (!knownTypes.has(type)) throw new Error(`${use} the unknown type ${type}`);
    return models.get(type);
  }

  function addRelationships(
    model: Model,
    declared: Readonly<Record<string, HeldRelationship | LoadedRelationship>> = {},
    domain: string,
  ): void {
    for (const [name, definition] of Object.entries(declared)) {
      const target = modelFor(
        definition.type,
        `The relationship ${model.type}.${name} of the domain ${domain} leads to`,
      );
      if (!target) continue;
      addField(model, name, domain);
      model.relationships.set(name, relate(model, target, definition, name, domain));
    }
  }

  for (const model of models.values()) {
    checkName(model.type, model.resource.domain);
    for (const name of model.attributes) addField(model, name, model.resource.domain);
    for (const collection of Object.values(model.resource.collections ?? {})) {
      for (const name of extraAttributes(model.resource, collection)) model.fields.add(name);
    }
    for (const name of model.resource.translatable ?? []) {
      if (!model.attributes.includes(name)) throw new Error(`${model.type} has no attribute ${name} to translate`);
    }
    addRelationships(model, model.resource.relationships, model.resource.domain);
  }
  for (const { to, attributes = {}, relationships, domain } of registry.attachments) {
    const model = modelFor(to, `The domain ${domain} attaches fields to`);
    if (!model) continue;
    for (const [name, declared] of Object.entries(attributes)) {
      addField(model, name, domain);
      model.attached.set(name, { ...attributeOf(declared), domain });
    }
    addRelationships(model, relationships, domain);
  }
  for (const model of models.values())
    model.blank = Object.fromEntries([...model.attributes, ...model.attached.keys()].map((name) => [name, undefined]));
  return models;
}

function allowsLongText(schema: z.core.$ZodType): boolean {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodRecord) return allowsLongText(inner.valueType);
  return inner instanceof z.ZodString && Number(inner.maxLength ?? inner.meta()?.maxLength ?? 0) > 50_000;
}

function modelOf(resource: Owned<Resource>): Model {
  const keys = Object.values(resource.relationships ?? {}).flatMap((definition) =>
    'key' in definition ? [definition.key] : [],
  );
  const notAttributes = new Set<string>(['id', ...keys]);
  return {
    resource,
    type: resource.type,
    path: `${apiRoot}/${kebabCase(resource.type)}`,
    attributes: Object.keys(resource.shape.shape).filter((name) => !notAttributes.has(name)),
    canBeLarge: [resource.shape, resource.create?.input, resource.update?.input].some((schema) =>
      Object.values(schema ? shapeOf(schema) : {}).some(allowsLongText),
    ),
    blank: {},
    attached: new Map(),
    relationships: new Map(),
    fields: new Set(),
  };
}
