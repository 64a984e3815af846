import { globSync, readFileSync } from 'node:fs';
import { join, matchesGlob } from 'node:path';
import { expect } from 'vitest';
import { planForTest } from '../../src/testing/blueprints.ts';
import { everyDomain, test } from '../support/every-domain.ts';

const callers = ['anonymous', 'viewer', 'editor', 'admin'];

/**
 * The lowest caller that each route lets in, as "METHOD name" without `api:v1:`. The first match counts, and a route
 * that matches nothing must be for admins alone. This is written by hand, never taken from the routes themselves.
 */
const builtIn = {
  'GET {health,home,index,shop,enums:show,openapi,docs,docs:asset,admin,admin:*}': 'anonymous',
  'GET {categories,products,variants,posts}:*': 'anonymous',
  '{POST,PATCH,DELETE} {categories,products,variants,posts}:*': 'editor',
  '* session:{create,delete}': 'anonymous',
  'GET {resources,session:show,users:index,users:show}': 'viewer',
};

/** A domain states its own in the same form, in `tests/<domain>/access.json`. */
const stated = globSync(join(import.meta.dirname, '../*/access.json')).map((path) =>
  JSON.parse(readFileSync(path, 'utf8')),
);
const rules = [...stated, builtIn].flatMap(Object.entries);

const { routes } = (await planForTest({ config: everyDomain })).blueprint.api;
const labelOf = ({ method, name }) => `${method} ${name.replace('api:v1:', '')}`;
const id = '00000000-0000-7000-8000-000000000000';

/** Well-formed enough to reach a check that the handler makes. */
function bodyFor({ method, about }) {
  if (method === 'GET' || !about) return undefined;
  if (about.relationship) return { data: about.relationship.toMany ? [] : null };
  return { data: { type: about.model.type, ...(method === 'PATCH' && { id }) } };
}

async function outcomeOf(app, caller, route) {
  const { status, text } = await app
    .as(caller)
    .http.request(route.method, route.path.replace(/:\w+|\*/g, id), bodyFor(route));
  if (status >= 500) return `fails with ${status}`;
  return status === 401 || (status === 403 && text.includes('lacks the permission')) ? status : 'let in';
}

test.for(routes.map((route) => [labelOf(route), route]))('who may %s', async ([label, route], { app }) => {
  const [, lowest = 'admin'] = rules.find(([pattern]) => matchesGlob(label, pattern)) ?? [];
  expect(callers).toContain(lowest);
  const expected = {};
  const actual = {};
  for (const [rank, caller] of callers.entries()) {
    const refusal = caller === 'anonymous' ? 401 : 403;
    expected[caller] = rank >= callers.indexOf(lowest) ? 'let in' : refusal;
    actual[caller] = await outcomeOf(app, caller, route);
  }

  const found = callers.find((caller) => actual[caller] === 'let in');
  const advice = `"${label}" should let in ${lowest} and above. If ${found} is what you mean, say so in tests/${route.domain}/access.json: { "${label}": "${found}" }. A * stands for any text`;
  expect(actual, advice).toEqual(expected);
});
