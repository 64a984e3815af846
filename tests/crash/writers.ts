import { under } from '../support/shop.ts';

/** The same seed gives the same numbers, from 0 up to a limit. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** A description is one of these words. */
export const materials = ['copper', 'linen', 'walnut'];
const pick = (items, random) => items[random(items.length)];
const isCategory = ({ type }) => type === 'categories';

/** Gives the answer to a write, or nothing if the write may or may not have been saved. */
export async function answerTo(sending, what, refusals = []) {
  const answer = await sending.catch(() => undefined);
  if (!answer || answer.status === 503) return undefined;
  if (answer.status < 300 || refusals.includes(answer.status)) return answer;
  throw new Error(`${what} got ${answer.status}: ${JSON.stringify(answer.body)}`);
}

/** What lists, facets and searches are about. */
const listedFields = (random) => ({
  brand: `Maker ${random(5)}`,
  tags: [`line ${random(4)}`],
  description: pick(materials, random),
  price: String(1 + random(50)),
  stock: random(3),
  listed: random(5) > 0,
});

/** Every change gives its record a new name, by which its audit entry and its webhook are told from all others. */
function creation(type, name, parentId, random) {
  const record = { type, slug: name, state: null, writes: [] };
  const data = isCategory(record)
    ? { type, attributes: { name, slug: name }, relationships: under(parentId) }
    : {
        type,
        attributes: { name, slug: name, status: random(4) > 0 ? 'published' : 'draft', ...listedFields(random) },
        relationships: { categories: { data: parentId ? [{ type: 'categories', id: parentId }] : [] } },
      };
  return {
    record,
    data,
    trace: `${type}.created ${name}`,
    state: { name, parentId: isCategory(record) ? parentId : null },
  };
}

/** A category moves if it is given a `parentId`. */
function update(record, name, parentId, random) {
  const { type, id, state } = record;
  const moves = isCategory(record) && parentId !== undefined;
  const attributes = { name, ...(!isCategory(record) && listedFields(random)) };
  return {
    record,
    data: { type, id, attributes, ...(moves && { relationships: under(parentId) }) },
    trace: `${type}.updated ${name}`,
    state: { ...state, name, ...(moves && { parentId }) },
  };
}

function sendBatch(server, changes) {
  const operations = changes.map(({ data }) => ({ op: data.id ? 'update' : 'add', data }));
  return server.send('POST', 'operations', JSON.stringify({ 'atomic:operations': operations }), {
    'content-type': 'application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"',
  });
}

function nextWrite(server, live, name, kinds, random) {
  const record = pick(live, random);
  const kind = pick(kinds, random);
  const parentId = pick([null, ...live.filter(isCategory).map(({ id }) => id)], random);
  const create = (as) => creation(pick(['categories', 'products'], random), as, parentId, random);

  if (kind === 'batch') {
    const changes = Array.from({ length: 3 }, (_, at) => create(`${name}-${at}`));
    if (record) changes.push(update(record, name, undefined, random));
    return { changes, send: () => sendBatch(server, changes) };
  }
  if (kind === 'create' || !record) {
    const { data, ...change } = create(name);
    return { changes: [change], send: () => server.create(data.type, data.attributes, data.relationships) };
  }
  // A move into its own subtree is refused, as is the deletion of a category that holds something.
  const refusals = isCategory(record) ? [409, 422] : [];
  if (kind === 'delete') {
    const change = { record, trace: `${record.type}.deleted ${record.state.name}`, state: null };
    return { changes: [change], refusals, send: () => server.send('DELETE', `${record.type}/${record.id}`) };
  }
  const { data, ...change } = update(record, name, kind === 'move' ? parentId : undefined, random);
  return { changes: [change], refusals, send: () => server.update(record, data) };
}

/**
 * Writes records of its own, one request at a time, until it is stopped or gets no answer. So each record has one true
 * history, of which only the last write can be in doubt.
 */
const writerOf =
  (kinds) =>
  async ({ server, ledger, prefix, random, signal }) => {
    const own = new Set();
    for (let count = 0; !signal.aborted; count++) {
      const live = [...own].filter(({ state }) => state);
      const { changes, refusals, send } = nextWrite(server, live, `${prefix}-${count}`, kinds, random);
      const answer = await answerTo(send(), changes[0].trace, refusals);
      if (!answer) return ledger.doubt(changes);
      if (answer.status >= 300) continue;
      for (const [at, { record }] of changes.entries()) {
        record.id ??= (answer.body['atomic:results']?.[at] ?? answer.body).data.id;
        own.add(record);
      }
      ledger.acknowledge(changes);
    }
  };

export const keepEditing = writerOf(['create', 'create', 'update', 'update', 'move', 'move', 'delete']);
export const keepBatching = writerOf(['batch']);
