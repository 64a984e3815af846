import { z } from 'zod';
import { mutated, oddText, valueFor } from './values.ts';

const schemas = new Map();

function schemaOf(message) {
  if (!message) return {};
  if (!schemas.has(message))
    schemas.set(message, z.toJSONSchema(message.input, { io: 'input', unrepresentable: 'any' }));
  return schemas.get(message);
}

/** Such a message takes either ids or a filter, which its schema does not say. */
const takesSelection = (message) => ['ids', 'all'].every((name) => schemaOf(message).properties?.[name]);

/** Half a surrogate pair has no encoding, so it goes as the bytes that a careless client would send. */
const encoded = (text) => (text.isWellFormed() ? encodeURIComponent(text) : '%ED%A0%80');

const headerValues = {
  accept: ['*/*;q=', 'application/vnd.api+json;ext="', ';;;,'],
  'accept-language': ['ru', '*;q=NaN', '-;;'],
  authorization: ['Bearer', 'Bearer shelfline_', 'Basic \xff'],
  'content-type': ['application/json', 'text/csv', 'application/vnd.api+json;"', ';'],
  cookie: ['shelfline_session=a', 'shelfline_session=%'],
  host: ['[::1]:99999', '[:]', 'a b'],
  'idempotency-key': ['a', '"a"', '"'],
  'if-match': ['*', 'W/"1"', '"9007199254740993-a"', '"zzzzzzzzzzzzzzzzzzzz.a"'],
  'if-none-match': ['*', ',,"'],
  origin: ['null', 'http://['],
  prefer: ['wait=-1', 'wait='],
  'x-forwarded-for': ['::', '::ffff:192.0.2.1', 'fe80::1%a:b:c:d:e:f:g:h', ',,'],
  'x-request-id': ['a', '"'],
};

/** Makes requests for any route from its contract. `records` has those that exist, by type. */
export function requestMaker(dice, records) {
  const recordOf = (type) =>
    dice.pick(records.get(type) ?? []) ?? dice.pick([...records.values()].flat()) ?? { id: 'none' };
  const idFor = (name) => recordOf([...records.keys()].find((type) => name.startsWith(type.slice(0, 4)))).id;
  const typeIn = (path) =>
    [...records.keys()].find((type) => path.split('/')[3]?.replaceAll('-', '') === type.toLowerCase());
  const generate = (schema, name = '') => valueFor(dice, schema, name, idFor);

  function linkage({ target: { type }, toMany }) {
    const identifier = () => ({ type, id: recordOf(type).id });
    return { data: toMany ? Array.from({ length: dice.below(3) }, identifier) : dice.oneIn(5) ? null : identifier() };
  }

  function bodyFor({ about, message, doc, streamsBody }, id) {
    if (streamsBody) return `name,price\n${oddText(dice)},1`;
    if (about?.relationship) return linkage(about.relationship);
    const { id: _id, ...attributes } = generate(schemaOf(message)) ?? {};
    if (takesSelection(message))
      Object.assign(attributes, { ids: [recordOf('products').id], all: false, filter: undefined });
    const relationships = {};
    for (const relationship of about?.model.relationships.values() ?? []) {
      const key = relationship.held?.key;
      if (key ? key in attributes : dice.oneIn(12)) relationships[relationship.name] = linkage(relationship);
      delete attributes[key];
    }
    return { data: { type: about?.model.type ?? doc?.type, id, attributes, relationships } };
  }

  function queryFor({ about, message, parameters = new Map() }) {
    const input = schemaOf(about?.relationship?.target.resource.list ?? message);
    const query = [...parameters]
      .filter(() => dice.oneIn(Math.max(2, parameters.size >> 1)))
      .map(([name, { path }]) => [
        name,
        generate(
          path.reduce((schema, step) => schema.properties?.[step] ?? {}, input),
          path[0],
        ),
      ]);
    const shown = about?.relationship?.target ?? about?.model;
    if (shown && !['delete', 'linkage', 'relink'].includes(about.action) && dice.oneIn(3)) {
      query.push(['include', dice.pick([...shown.relationships.keys()]) ?? '']);
      query.push([`fields[${shown.type}]`, dice.pick([...shown.fields])]);
    }
    return query;
  }

  /** About half are well-formed. Each of the others has one odd part. */
  return (route, { wellFormed = dice.oneIn(2) } = {}) => {
    const odd = wellFormed
      ? undefined
      : dice.pick(['path', 'query', 'header', route.method === 'GET' ? 'query' : 'body']);
    const { id, attributes } = recordOf(route.about?.model.type ?? typeIn(route.path) ?? route.doc?.type);
    const path = route.path.replace(/:\w+|\*/g, (name) =>
      encoded(odd === 'path' ? oddText(dice) : name === ':id' ? id : (attributes?.slug ?? 'role')),
    );

    const query = wellFormed && takesSelection(route.message) ? [] : queryFor(route);
    if (odd === 'query') {
      const names = [...(route.parameters?.keys() ?? []), 'include', oddText(dice), `fields[${oddText(dice)}]`];
      query.splice(0, 1, [dice.pick(names), oddText(dice)]);
    }
    const pairs = query.map((pair) => pair.map((part) => encoded(String(part))).join('='));

    const headers = {};
    if (odd === 'header') {
      const [name, values] = dice.pick(Object.entries(headerValues));
      const latin1 = Buffer.from(oddText(dice)).toString('latin1');
      headers[name] = dice.oneIn(2) ? dice.pick(values) : latin1.replace(/[^ -~\x80-\xff]/g, '');
    }

    let body = route.method === 'GET' ? undefined : bodyFor(route, route.path.includes(':id') ? id : undefined);
    if (odd === 'body') body = mutated(dice, body);
    return [route.method, `${path}?${pairs.join('&')}`, body, headers];
  };
}
