import { type Command, Id } from 'shelfline/contracts';
import { type Fault, httpError, nothingIn, type Path, pointerTo, type Source } from '../edge/errors.ts';
import type { Sent } from './inverse-relationships.ts';
import { attachedWrites, isWritable, type Model, type Relationship, takes } from './model.ts';
import { refuseMarked } from './perspective.ts';

type Members = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Each member that joins or leaves can be a write of its own, and other writers wait for them all. */
const maxIdentifiers = 2500;

const malformed = (detail: string, ...path: Path) => httpError(400, detail, pointerTo(...path));

/** JSON:API has every processor ignore members whose name starts with `@`. */
function membersOf(data: Members, name: string): [string, unknown][] {
  const members = data[name] ?? {};
  if (!isObject(members)) throw malformed(`"${name}" must be an object`, 'data', name);
  return Object.entries(members).filter(([key]) => !key.startsWith('@'));
}

/** The ids in the `data` of a relationship object, or of a request to a relationship's own URL. */
export function readLinkage({ name, toMany, target }: Relationship, holder: unknown, ...at: Path): string[] {
  if (!isObject(holder) || holder.data === undefined)
    throw malformed(`The relationship ${name} needs a "data" member`, ...at);
  const { data } = holder;
  if (toMany !== Array.isArray(data)) {
    throw malformed(
      `The relationship ${name} takes ${toMany ? 'an array of identifiers' : 'one identifier, or null'}`,
      ...at,
      'data',
    );
  }
  const identifiers: unknown[] = Array.isArray(data) ? data : data === null ? [] : [data];
  if (identifiers.length > maxIdentifiers)
    throw httpError(413, `Send at most ${maxIdentifiers} members of ${name} at once`, pointerTo(...at, 'data'));
  const ids = identifiers.map((identifier, index) => {
    const path = [...at, 'data', ...(toMany ? [index] : [])];
    if (!isObject(identifier) || typeof identifier.id !== 'string' || typeof identifier.type !== 'string') {
      throw malformed('An identifier needs a "type" and an "id", both strings', ...path);
    }
    if (identifier.type !== target.type) {
      throw httpError(
        409,
        `The relationship ${name} holds ${target.type}, not ${identifier.type}`,
        pointerTo(...path, 'type'),
      );
    }
    return identifier.id.toLowerCase();
  });
  return [...new Set(ids)];
}

/** The value for the key of a relationship that the record holds. */
export function heldValue({ relationship: { target, toMany }, ids, source }: Sent): readonly string[] | string | null {
  const impossible = ids.find((id) => !Id.safeParse(id).success);
  if (impossible !== undefined) throw nothingIn(target.type, impossible, source);
  return toMany ? ids : (ids[0] ?? null);
}

function readResourceObject(body: unknown, { type }: Model, id: string | undefined): Members {
  if (!isObject(body) || !isObject(body.data))
    throw malformed('The body must be an object with a resource in "data"', 'data');
  const { data } = body;
  if (typeof data.type !== 'string') throw malformed('The resource needs a "type"', 'data', 'type');
  if (data.type !== type) throw httpError(409, `This route takes ${type}, not ${data.type}`, pointerTo('data', 'type'));
  if (id === undefined) {
    if (data.id !== undefined && data.id !== null)
      throw httpError(403, 'The server chooses the id', pointerTo('data', 'id'));
  } else if (typeof data.id !== 'string') {
    throw malformed('The resource needs an "id"', 'data', 'id');
  } else if (data.id.toLowerCase() !== id) {
    throw httpError(409, 'The id in the body is not the id in the URL', pointerTo('data', 'id'));
  }
  return data;
}

export interface Submission {
  /** The command's input, without the id. */
  readonly input: Members;
  /** The values for the writable attributes that other domains have attached. */
  readonly attached: Members;
  /** The linkage of relationships that the record itself does not hold. */
  readonly lookedUp: readonly Sent[];
  /** Fields that the resource does not have. */
  readonly faults: readonly Fault[];
}

/** Turns a resource document into a command's input. Read-only fields are ignored, since clients send them back. */
export function readSubmission(body: unknown, model: Model, command: Command, id?: string): Submission {
  const data = readResourceObject(body, model, id);
  refuseMarked(data, model.fields.has('perspective'));
  const heldKeys = new Set<string | undefined>([...model.relationships.values()].map(({ held }) => held?.key));
  const input: Record<string, unknown> = {};
  const writes = attachedWrites(model, command);
  const attached: Record<string, unknown> = {};
  const lookedUp: Sent[] = [];
  const faults: Fault[] = [];
  const refuse = (detail: string, ...path: Path) => faults.push({ detail, source: pointerTo('data', ...path) });

  for (const [name, value] of membersOf(data, 'attributes')) {
    if (name !== 'id' && !heldKeys.has(name) && takes(command, name)) input[name] = value;
    else if (writes.has(name)) attached[name] = value;
    else if (!model.fields.has(name)) refuse(`"${name}" is not an attribute of ${model.type}`, 'attributes', name);
    // A client that flattens resources sends an unloaded relationship back as an attribute that holds only its links.
    else if (model.relationships.has(name) && !(isObject(value) && 'links' in value && !('data' in value))) {
      refuse(`"${name}" is a relationship: send it under "relationships"`, 'attributes', name);
    }
  }

  for (const [name, holder] of membersOf(data, 'relationships')) {
    const relationship = model.relationships.get(name);
    if (!relationship) {
      refuse(`"${name}" is not a relationship of ${model.type}`, 'relationships', name);
      continue;
    }
    const { held } = relationship;
    const canWrite = isWritable(relationship, model, command);
    // With its links, it is as it was fetched: not loaded, or read-only and perhaps out of date.
    if (isObject(holder) && 'links' in holder && !(canWrite && 'data' in holder)) continue;
    const path = ['data', 'relationships', name];
    const sent = { relationship, ids: readLinkage(relationship, holder, ...path), source: pointerTo(...path) };
    if (!held) lookedUp.push(sent);
    else if (canWrite) input[held.key] = heldValue(sent);
  }
  return { input, attached, lookedUp, faults };
}

export function locateField(model: Model): (path: Path) => Source | undefined {
  return ([field, ...rest]) => {
    if (field === undefined) return pointerTo('data');
    if (field === 'id') return undefined;
    const relationship = [...model.relationships.values()].find(({ held }) => held?.key === field);
    return relationship
      ? pointerTo('data', 'relationships', relationship.name)
      : pointerTo('data', 'attributes', field, ...rest);
  };
}
