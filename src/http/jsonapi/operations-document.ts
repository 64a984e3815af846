import type { Command } from 'shelfline/contracts';
import { z } from 'zod';
import { HttpError, httpError, type Path, pointerTo } from '../edge/errors.ts';
import type { Exchange } from './exchange.ts';
import type { Relinking } from './inverse-relationships.ts';
import { apiRoot, kebabCase, type Model, type Relationship } from './model.ts';
import { isObject } from './request-document.ts';

/** Enough to replace each of a product's 2,000 variants. Other writers wait for the whole batch. */
export const maxOperations = 5000;

export const operationsKey = 'atomic:operations';

const OperationObject = z.object({
  op: z.enum(['add', 'update', 'remove']),
  ref: z
    .object({
      type: z.string(),
      id: z.string().optional(),
      lid: z.string().optional(),
      relationship: z.string().optional(),
    })
    .optional(),
  href: z.string().optional(),
  data: z.unknown().optional().describe('A resource, or the linkage of a relationship, as its own route takes it.'),
  meta: z
    .object({
      ifMatch: z
        .string()
        .optional()
        .describe('The ETag or the updatedAt that the target had before the batch. A stale one gives a 412.'),
    })
    .optional(),
});

export const OperationsDocument = z.object({ [operationsKey]: z.array(OperationObject).min(1).max(maxOperations) });

/** An object that names a record, by its id or by the local id that an earlier operation gave it. */
type Identifier = Record<string, unknown>;

export type Operation = {
  readonly index: number;
  readonly model: Model;
  /** The command whose permission it needs. */
  readonly command: Command;
  /** What the same write would send to its own route. */
  readonly body: { readonly data: unknown };
  readonly target: Identifier;
  /** The identifiers in `body` and `target` that wait for an id, each with its `localKey`. */
  readonly local: readonly (readonly [Identifier, string])[];
  /** The `localKey` of the record that it creates. */
  readonly defines: string | undefined;
  readonly ifMatch: string | undefined;
} & (
  | { readonly action: 'create' | 'update' | 'delete'; readonly relationship?: undefined }
  | { readonly action: Relinking; readonly relationship: Relationship }
);

const malformed = (detail: string, ...path: Path) => httpError(400, detail, pointerTo(...path));

/** Local ids are unique within a type. */
const localKey = ({ type, lid }: Identifier) => JSON.stringify([type, lid]);

/** Makes an error that points into one operation point into the batch. One that points nowhere gets the operation itself. */
export function inOperation(index: number, { status, faults, headers }: HttpError): HttpError {
  const moved = faults.map(({ source, ...fault }) => ({
    ...fault,
    source: { pointer: `/${operationsKey}/${index}${source && 'pointer' in source ? source.pointer : ''}` },
  }));
  return new HttpError(status, moved, headers);
}

/** Takes a link of the API, its path, or its path below the API's root. */
function readHref({ origin, models }: Exchange, href: string): Identifier {
  const path = (href.startsWith(`${origin}/`) ? href.slice(origin.length) : href).replace(
    new RegExp(`^${apiRoot}(?=/)`),
    '',
  );
  const [, collection, id, relationship] =
    /^\/?([\w-]+)(?:\/([\w-]+)(?:\/relationships\/([\w-]+))?)?\/?$/.exec(path) ?? [];
  const model = models.values().find(({ type }) => kebabCase(type) === collection);
  if (!model) throw httpError(404, `${href} is not a collection, a record or a relationship`, pointerTo('href'));
  return { type: model.type, id, relationship };
}

/** Every identifier in linkage, or in the relationships of a resource. */
function* identifiersIn(data: unknown, ...path: Path): Generator<[Identifier, Path]> {
  if (Array.isArray(data)) {
    for (const [at, item] of data.entries()) if (isObject(item)) yield [item, [...path, at]];
  } else if (isObject(data)) yield [data, path];
}

function* linkedFrom(resource: unknown): Generator<[Identifier, Path]> {
  if (!isObject(resource) || !isObject(resource.relationships)) return;
  for (const [name, holder] of Object.entries(resource.relationships))
    if (isObject(holder)) yield* identifiersIn(holder.data, 'data', 'relationships', name, 'data');
}

function readOperation(
  exchange: Exchange,
  sent: z.output<typeof OperationObject>,
  index: number,
  defined: Set<string>,
): Operation {
  const { op, ref, href, meta } = sent;
  // Ids are filled in later, and the request must stay as it came for its Idempotency-Key.
  const data = structuredClone(sent.data);
  if (ref && href !== undefined) throw malformed('An operation takes "ref" or "href", not both');
  const at = ref ? 'ref' : href === undefined ? 'data' : 'href';
  const resource: Identifier = isObject(data) ? data : {};
  const { type, id, lid } = resource;
  const target: Identifier =
    ref ?? (href === undefined ? { type, ...(op === 'update' && { id, lid }) } : readHref(exchange, href));
  if (op === 'remove' && at === 'data') throw malformed('A removal needs "ref" or "href"');
  if (typeof target.type !== 'string') throw malformed('The resource needs a "type"', 'data', 'type');
  const model = exchange.models.get(target.type);
  if (!model) throw httpError(404, `There is no type "${target.type}"`, pointerTo(at, 'type'));

  const { relationship: name } = target;
  const relationship = model.relationships.values().find((one) => one.name === name || kebabCase(one.name) === name);
  if (name !== undefined && !relationship)
    throw httpError(404, `"${name}" is not a relationship of ${model.type}`, pointerTo(at));
  const kind = relationship
    ? { relationship, action: op === 'update' ? ('replace' as const) : op }
    : { action: ({ add: 'create', update: 'update', remove: 'delete' } as const)[op] };
  const creates = kind.action === 'create';
  const command = model.resource[kind.relationship ? 'update' : kind.action];
  if (!command || (relationship && !relationship.toMany && op !== 'update'))
    throw httpError(
      403,
      `The operation "${op}" is not supported on ${relationship?.name ?? model.type}`,
      pointerTo('op'),
    );
  if (creates !== (typeof (target.id ?? target.lid) !== 'string'))
    throw malformed(
      creates ? 'A resource is added to a collection, not to a record' : 'The target needs an "id" or a "lid"',
      at,
    );
  if (meta?.ifMatch !== undefined && target.id === undefined)
    throw malformed('Only a target with an "id" has a version to match', 'meta', 'ifMatch');

  const named: [Identifier, Path][] = [
    [target, [at]],
    ...(creates ? [] : identifiersIn(data, 'data')),
    ...(relationship ? [] : linkedFrom(data)),
  ];
  const local = named
    .filter(([identifier]) => identifier.id === undefined && identifier.lid !== undefined)
    .map(([identifier, path]) => {
      if (defined.has(localKey(identifier))) return [identifier, localKey(identifier)] as const;
      throw malformed('No earlier operation adds a resource of this type with this "lid"', ...path, 'lid');
    });

  const defines = creates && lid !== undefined ? localKey(resource) : undefined;
  if (defines && (typeof lid !== 'string' || defined.has(defines)))
    throw malformed('A "lid" must be a string that no other new resource of its type has', 'data', 'lid');
  if (defines) defined.add(defines);
  return { ...kind, index, model, command, body: { data }, target, local, defines, ifMatch: meta?.ifMatch };
}

/** Reads a document of the Atomic Operations extension, as far as that needs no record. */
export function readOperations(exchange: Exchange): Operation[] {
  const body = isObject(exchange.body) ? exchange.body : {};
  const forbidden = ['data', 'included', 'errors', 'atomic:results'].find((name) => name in body);
  if (forbidden) throw malformed(`A document of operations cannot have "${forbidden}"`, forbidden);
  const list = body[operationsKey];
  if (Array.isArray(list) && list.length > maxOperations)
    throw httpError(413, `Send at most ${maxOperations} operations at once`, pointerTo(operationsKey));
  const parsed = OperationsDocument.safeParse(body);
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ message, path }) => ({
      detail: message,
      source: pointerTo(...path.map(String)),
    }));
    throw new HttpError(400, faults);
  }

  const defined = new Set<string>();
  return parsed.data[operationsKey].map((sent, index) => {
    try {
      return readOperation(exchange, sent, index, defined);
    } catch (error) {
      throw error instanceof HttpError ? inOperation(index, error) : error;
    }
  });
}
