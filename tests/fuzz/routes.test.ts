import { cheapPasswords } from 'shelfline/factories/users';
import { expect } from 'vitest';
import { planForTest } from '../../src/testing/blueprints.ts';
import { everyDomain, test } from '../support/every-domain.ts';
import { diceFor, rounds } from './dice.ts';
import { requestMaker } from './requests.ts';

const { api, registry } = (await planForTest({ config: everyDomain })).blueprint;
const options = { swaps: [cheapPasswords], config: { trustProxy: 1, rateLimit: 1e9 } };

/** Sends requests to every route in turn, and gives those that ended in a 5xx or logged an error. */
async function fuzz(app, routes, dice, afterEach = async () => {}) {
  const records = new Map();
  const requestFor = requestMaker(dice, records);
  const [admin, anonymous] = [app.as('admin'), app.as('anonymous')];
  const faults = new Map();
  const succeeded = new Set();

  async function send({ http }, route, how) {
    const request = requestFor(route, how);
    const logged = app.logs.length;
    const { status, body } = await http.request(...request);
    await afterEach();
    const error = app.logs.slice(logged).find(({ level }) => level >= 50 || level === 'error');
    if (status >= 500 || error)
      faults.set(
        `${route.name}: ${status} ${error?.err?.message?.slice(0, 200)}`,
        JSON.stringify(request).slice(0, 500),
      );
    if (status < 400) succeeded.add(route);
    const found = [body?.data].flat().filter((record) => record?.attributes && api.models.has(record.type));
    for (const record of found) records.set(record.type, [...(records.get(record.type) ?? []), record].slice(-10));
  }

  const creates = routes.filter(({ about }) => about?.action === 'create');
  for (let pass = 0; pass < 12; pass++) for (const route of creates) await send(admin, route, { wellFormed: true });
  for (let pass = 0; pass < 8; pass++) {
    for (const route of routes) {
      // Records are where the variety is, so their writes get most of the requests.
      const count = ['create', 'update', 'index'].includes(route.about?.action) ? 4 : 1;
      for (let sent = 0; sent < count; sent++) await send(dice.oneIn(5) ? anonymous : admin, route);
    }
  }

  expect(Object.fromEntries(faults)).toEqual({});
  const refused = routes.filter((route) => !succeeded.has(route)).map(({ name }) => name);
  expect(
    succeeded.size / routes.length,
    `the share of routes that were got past validation, unlike ${refused}`,
  ).toBeGreaterThan(0.7);
}

for (let round = 1; round <= rounds; round++) {
  // Nothing is delivered here, so no webhook is ever sent.
  test(`no request to any route is a server error, round ${round}`, async ({ start }) => {
    await fuzz(await start(options), api.routes, diceFor(`routes ${round}`));
  });

  test(`no write makes a subscriber fail, round ${round}`, async ({ start }) => {
    const only = registry.domains.map(({ name }) => name).filter((name) => name !== 'webhooks');
    const app = await start({ ...options, only });
    const routes = api.routes.filter(
      ({ domain, method, about }) => only.includes(domain) && method !== 'GET' && !about?.relationship,
    );

    await fuzz(app, routes, diceFor(`subscribers ${round}`), app.drain);
  });
}
