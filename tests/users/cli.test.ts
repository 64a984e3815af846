import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { launcherFor, serve, shelfline } from '../support/processes.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';

const signIn = async (url, email, password) => {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email, password }),
  };
  return (await fetch(`${url}/api/v1/session`, request)).status;
};
const newShop = () => ({ cwd: scratchFolder(), env: { SHELFLINE_DATABASE: scratchDatabase() } });
const json = async (shop, line) => JSON.parse((await shelfline([...line.split(' '), '--json'], shop)).stdout);

test('of two first starts at once, one prints the password of the one admin', { timeout: 60_000 }, async () => {
  const shop = newShop();
  const servers = await Promise.all([serve(shop), serve(shop)]);
  const printed = servers.map(({ output }) => output.stdout).join('');
  const notices = [...printed.matchAll(/Sign in as (\S+) .*: (\S+)/g)];

  expect(notices).toHaveLength(1);
  expect(await signIn(servers[0].url, notices[0][1], notices[0][2])).toBe(200);
  expect(await json(shop, 'users list')).toMatchObject([{ role: 'admin' }]);
});

test('users and keys are managed beside a running server', { timeout: 90_000 }, async () => {
  const shop = newShop();
  const ann = await json(shop, 'users create ann@example.com --role admin --mail-days-before 0');
  const { url, output } = await serve(shop);
  expect(output.stdout).not.toContain('Sign in as');
  expect(ann).toMatchObject({ name: 'ann', mailDaysBefore: 0, smsDaysBefore: null });
  expect(await signIn(url, ann.email, ann.password)).toBe(200);

  const args = [launcherFor(shop.cwd), 'users', 'reset-password', ann.email, '--password-stdin'];
  const reset = spawnSync(process.execPath, args, { ...shop, input: 'my own words\n', encoding: 'utf8' });
  expect(reset.stdout).toBe('Changed the password of ann@example.com\n');
  expect([await signIn(url, ann.email, ann.password), await signIn(url, ann.email, 'my own words')]).toEqual([
    401, 200,
  ]);

  const { id, key } = await json(shop, 'keys create Feed');
  const read = async () => (await fetch(`${url}/api/v1/users`, { headers: { authorization: `Bearer ${key}` } })).status;
  expect(await read()).toBe(200);
  await json(shop, `keys revoke ${id}`);
  expect(await read()).toBe(401);
});
