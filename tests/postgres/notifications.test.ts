import { expect, test, vi } from 'vitest';
import { eventually } from '../support/shop.ts';
import { ask, driverOn, ownDatabase, pooled, withParameters } from './hosts.ts';

test('an instance hears the commits of its own store, also through a pooler and after losing its connection', async () => {
  const { url } = await ownDatabase();
  const through = await pooled(url, 2);
  const open = (address, schema) => driverOn(withParameters(address, { schema }));
  const [listener, writer, stranger] = [await open(url, 'a'), await open(through, 'a'), await open(url, 'b')];
  const heard = vi.fn();
  const commits = listener.watchCommits(heard);
  await eventually(() => expect(commits.hearsOthers).toBe(true), 10);
  heard.mockClear();

  await (await stranger.begin()).commit();
  await (await writer.begin()).rollback();
  await (await writer.begin()).commit();
  await eventually(() => expect(heard).toHaveBeenCalled(), 10);
  expect(heard).toHaveBeenCalledOnce();

  await ask(
    url,
    `select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and query like 'listen%'`,
  );
  await eventually(() => expect(heard).toHaveBeenCalledTimes(2));
  expect(commits.hearsOthers).toBe(true);
});
