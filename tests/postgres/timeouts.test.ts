import { expect, test } from 'vitest';
import { scratchSchema } from '../support/scratch.ts';
import { eventually, shopOn } from '../support/shop.ts';
import { ask, driverOn, freezable, ownDatabase, statement, withParameters } from './hosts.ts';

const impatient = { query_timeout: '500', connect_timeout: '1' };
const unavailable = { kind: 'unavailable', retryAfterSeconds: 1 };

test('on a frozen database every kind of statement fails as unavailable, and works again afterwards', async () => {
  const relay = await freezable(scratchSchema());
  const driver = await driverOn(withParameters(relay.url, impatient));
  const one = statement('select 1 as one');
  const [writer, snapshot] = await eventually(async () => {
    await Promise.all([driver.read(one), driver.claim(one)]);
    const snapshot = await driver.snapshot();
    return [await driver.begin(true), snapshot];
  });

  relay.freeze();
  const asked = [driver.read(one), driver.read(one), driver.claim(one), snapshot.read(one), writer.execute(one)];
  for (const { reason } of await Promise.allSettled(asked)) expect(reason).toMatchObject(unavailable);
  await snapshot.close();
  await expect(writer.rollback()).rejects.toMatchObject(unavailable);
  await expect(driver.begin()).rejects.toMatchObject(unavailable);

  relay.thaw();
  await eventually(async () => (await driver.begin()).commit());
  expect((await eventually(() => driver.read(one))).rows).toEqual([{ one: 1 }]);
});

test("a slow read is stopped, while a migration and an import outlast both our timeout and the host's", async () => {
  const { name, url } = await ownDatabase();
  await ask(url, `alter database ${name} set statement_timeout = 1000`);
  const open = (schema) => driverOn(withParameters(url, { query_timeout: '1000', schema }));
  const [migrating, importing] = [await open('a'), await open('b')];
  const [migration, bulk] = [await migrating.begin(), await importing.begin(true)];
  const slow = 'select pg_sleep(2.2)';

  await Promise.all([
    expect(importing.read(statement(slow))).rejects.toThrow('did not answer in time'),
    migration.script(slow).then(migration.commit),
    bulk.execute(statement(slow)).then(bulk.commit),
  ]);
});

test('SIGTERM ends a server whose database is frozen, though its timeouts would never pass', async () => {
  const relay = await freezable(scratchSchema());
  const server = await shopOn(withParameters(relay.url, { query_timeout: '0', connect_timeout: '0' })).serve();
  await Promise.all([server.get('categories'), server.get('posts')]);

  relay.freeze();
  const requests = [server.get('categories'), server.create('categories', { name: 'Lamps' })];
  // This needs no database, and is answered after the others have arrived.
  await fetch(`${server.url}/nothing-here`);
  const { status } = await server.stop();

  expect(status).toBe(0);
  expect((await Promise.all(requests)).map(({ status }) => status)).toEqual([503, 503]);
});
