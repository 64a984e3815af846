import { z } from 'zod';
import { atomic, mediaType, mediaTypeWith } from '../../edge/negotiation.ts';
import type { Model } from '../../jsonapi/model.ts';
import { OperationsDocument } from '../../jsonapi/operations-document.ts';
import { noParameters } from '../../jsonapi/parameters.ts';
import { takesIdempotencyKey } from '../../routes/idempotency.ts';
import type { Api, Route } from '../../routes/route.ts';
import { type Documents, includableFrom, needed, wrapped } from './documents.ts';
import { arrayOf, type Components, orNull, pascalCase, type Schema } from './schemas.ts';

const text: Schema = { type: 'string' };
const counted: Schema = { type: 'object', properties: { total: { type: 'integer' } }, required: ['total'] };
const content = (schema: Schema, type = mediaType) => ({ content: { [type]: { schema } } });
const answer = (description: string, schema?: Schema) => ({ description, ...(schema && content(schema)) });
const header = (name: string, description: string) => ({ name, in: 'header', description, schema: text });

function fileBody(formFields: readonly string[] | undefined) {
  const bytes = content({}, 'application/octet-stream');
  if (!formFields) return bytes;
  const file = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' };
  const properties = { file, ...Object.fromEntries(formFields.map((name) => [name, text])) };
  const form = content({ type: 'object', required: ['file'], properties }, 'multipart/form-data');
  return { content: { ...bytes.content, ...form.content } };
}

interface Description {
  readonly summary: string;
  readonly request?: Schema;
  readonly responses: Readonly<Record<string, object>>;
  /** The type of the primary data, if the route takes `include` and `fields`. */
  readonly shows?: Model;
  readonly headers?: readonly object[];
}

function describeResourceRoute({ about, message, method, path }: Route, documents: Documents): Description | undefined {
  if (!about || !message) return undefined;
  const { model, action, relationship } = about;
  const { type } = model;
  const one = (description: string) => answer(description, documents.holding(documents.resource(model), model));
  const done = { 204: answer('Done') };
  const ifMatch = [
    header('If-Match', 'The ETag that was read. A stale one gives a 412.'),
    header('If-None-Match', 'A current ETag, or * for any, gives a 412.'),
  ];
  const lastStep = path.slice(path.lastIndexOf('/') + 1);

  if (relationship) {
    const { name, target, toMany } = relationship;
    const linkage = documents.linkage(relationship);
    if (action === 'linkage')
      return {
        summary: `Get the identifiers of ${name}`,
        responses: { 200: answer('The identifiers', documents.holding(linkage)) },
      };
    if (action === 'relink') {
      const verb = { GET: 'Get', PATCH: 'Replace', POST: 'Add to', DELETE: 'Remove from' }[method];
      return { summary: `${verb} ${name}`, request: wrapped(linkage), responses: done, headers: ifMatch };
    }
    const related = toMany ? documents.page(target) : documents.holding(orNull(documents.resource(target)), target);
    return {
      summary: `Get ${name}`,
      shows: target,
      responses: { 200: answer(`The related ${target.type}`, related) },
    };
  }

  switch (action) {
    case 'index':
      return { summary: `List ${type}`, shows: model, responses: { 200: answer('A page', documents.page(model)) } };
    case 'collection': {
      const data = arrayOf(documents.resource(model, message.kind === 'query' ? message : undefined));
      return {
        summary: `Get the ${lastStep} of ${type}`,
        shows: model,
        responses: { 200: answer('All of it', documents.holding(data, model, counted)) },
      };
    }
    case 'bySlug': {
      const moved = answer('A former slug. Location has the current one.', { type: 'object' });
      return {
        summary: 'Find one by its slug',
        shows: model,
        responses: { 200: one('The record'), 301: moved },
      };
    }
    case 'create':
      return {
        summary: 'Create one',
        shows: model,
        request: documents.submission(model, message),
        responses: {
          201: one('The new record'),
          ...(model.resource.repeatFlag && { 200: one('A repeat: the first record, unchanged') }),
        },
      };
    case 'update': {
      const summary = lastStep === ':id' ? 'Change the fields given' : `Change the ${lastStep}`;
      return {
        summary,
        shows: model,
        request: documents.submission(model, message),
        responses: { 200: one('The record') },
        headers: ifMatch,
      };
    }
    case 'delete':
      return { summary: 'Delete one', responses: done, headers: ifMatch };
    case 'restore':
      return { summary: 'Restore a deleted one', shows: model, responses: { 200: one('The record') } };
    default:
      return { summary: 'Get one', shows: model, responses: { 200: one('The record') } };
  }
}

function describeOtherRoute(
  { name, doc = {}, message }: Route,
  documents: Documents,
  models: ReadonlyMap<string, Model>,
  components: Components,
): Description {
  const { summary = name, status = '2XX', type, mediaType: otherType, attributes } = doc;
  const model = type === undefined ? undefined : models.get(type);
  const stated = doc.document ? components.convert(doc.document, 'output', name) : { type: 'object' };
  const schema = model ? documents.holding(documents.resource(model), model) : stated;
  const success =
    status === 204 ? answer('Done') : { description: 'Success', ...content(otherType ? {} : schema, otherType) };
  const properties = message && attributes && { attributes: documents.attributes(message, attributes) };
  const request = properties && wrapped({ type: 'object', properties, required: needed(properties) });
  return { summary, responses: { [status]: success }, ...(request && { request }) };
}

function describeBatch(models: ReadonlyMap<string, Model>, documents: Documents, components: Components): Description {
  const writable = [...models.values()].filter(({ resource }) => resource.create ?? resource.update);
  const data = { anyOf: writable.map((model) => documents.resource(model)) };
  const results = arrayOf({ type: 'object', properties: { data } });
  const document = { type: 'object', properties: { 'atomic:results': results }, required: ['atomic:results'] };
  return {
    summary: 'Do several writes in one transaction',
    request: components.convert(OperationsDocument, 'input', 'operations'),
    responses: {
      200: { description: 'A result for each operation', ...content(document, mediaTypeWith(atomic)) },
      204: answer('Done, and no operation has a record to show'),
    },
  };
}

function queryParameters({ parameters = noParameters }: Route, components: Components): object[] {
  return [...parameters].map(([name, { schema, repeats = false, isRecord }]) => ({
    name,
    in: 'query',
    required: !z.safeParse(schema, undefined).success || undefined,
    ...(isRecord ? { style: 'deepObject', explode: true } : { explode: repeats }),
    schema: components.convert(schema, 'input', name),
  }));
}

function viewParameters(model: Model, components: Components): object[] {
  const { relationships } = model;
  const list = (name: string, description: string, item = text) => ({
    name,
    in: 'query',
    description,
    explode: false,
    schema: arrayOf(item),
  });
  return [
    ...(relationships.size > 0
      ? [list('include', `Dotted paths that start with: ${[...relationships.keys()].join(', ')}`)]
      : []),
    ...[...new Set([model, ...includableFrom(model)])].map(({ type, fields }) =>
      list(
        `fields[${type}]`,
        'Leaves out all other fields, required ones too.',
        components.named(`${pascalCase(type)}Field`, () => ({ type: 'string', enum: [...new Set(['id', ...fields])] })),
      ),
    ),
  ];
}

export function operationOf(
  route: Route,
  { models, perspectives }: Api,
  components: Components,
  documents: Documents,
): object {
  const {
    summary,
    request,
    responses,
    shows,
    headers = [],
  } = route.extension === atomic
    ? describeBatch(models, documents, components)
    : (describeResourceRoute(route, documents) ?? describeOtherRoute(route, documents, models, components));
  const { name, role } = route.permission;
  const inPath = [...route.path.matchAll(/:(\w+)/g)].map(([, step]) => ({
    name: step,
    in: 'path',
    required: true,
    schema: text,
  }));
  const repeatable =
    takesIdempotencyKey(route.method) && !route.sameOriginOnly
      ? [header('Idempotency-Key', 'A repeat with the same key gets the first answer.')]
      : [];
  const body = route.streamsBody
    ? fileBody(route.doc?.formFields)
    : request && content(request, route.extension && mediaTypeWith(route.extension));

  return {
    operationId: route.name.replace('api:v1:', '').replace(/[:-](.)/g, (_, letter) => letter.toUpperCase()),
    tags: [route.about?.model.type ?? (route.domain === 'kernel' ? 'service' : route.domain)],
    summary,
    description: role
      ? `Needs the permission ${name}, which the role ${role} and those above it have by default.`
      : undefined,
    security: [...(role ? [] : [{}]), { key: [] }, { session: [] }],
    parameters: [
      ...inPath,
      ...queryParameters(route, components),
      ...perspectives
        .filter(({ name }) => route.takesPerspective && !route.parameters?.has(name))
        .map(({ name, description }) => ({ name, in: 'query', description, schema: text })),
      ...(shows ? viewParameters(shows, components) : []),
      ...headers,
      ...repeatable,
    ],
    requestBody: body && { required: true, ...body },
    responses: {
      ...responses,
      ...(route.method === 'GET' &&
        !route.doc?.mediaType && { 304: answer('Not changed since the ETag in If-None-Match') }),
      '4XX': { $ref: '#/components/responses/Refused' },
      '5XX': { $ref: '#/components/responses/Refused' },
    },
  };
}
