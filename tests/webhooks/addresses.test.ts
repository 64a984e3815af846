import dns from 'node:dns';
import { categoryFactory } from 'shelfline/factories/categories';
import { swapService, test } from 'shelfline/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { Resolver } from '../../domains/webhooks/scope.ts';
import { isPublicAddress } from '../../src/toolkit/addresses.ts';
import { allowing, deliveriesOf, hook, receiver } from './receiver.ts';

const words = (text) => text.trim().split(/\s+/);

test('only public addresses are classed as public', () => {
  const others = words(`
    0.0.0.0 10.255.255.255 100.64.0.1 127.0.0.1 169.254.0.1 172.16.0.0 172.31.255.255 192.0.0.8 192.168.1.1 198.19.0.1
    203.0.113.1 224.0.0.1 255.255.255.255 :: ::1 ::10.0.0.1 ::ffff:10.0.0.1 ::ffff:7f00:1 ::ffff:0:a00:1 64:ff9b::a00:1
    64:ff9b::127.0.0.1 64:ff9b:1::1 100::1 2001::1 2001:db8::1 2002:a00:1:: fc00::1 fd12::1 fe80::1 fe80::1%eth0 ff02::1 shop.test`);
  const open = words(
    '11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255 2600::1 2001:200::1 64:ff9b::b00:0',
  );

  expect([...others, ...open].filter(isPublicAddress)).toEqual(open);
});

// Every name and address below leads to the test's own server, so a broken guard would reach nothing else.
async function sendOne(start, options, resolve, endpoint) {
  const app = await start({ ...options, swaps: [swapService(Resolver, resolve)] });
  await hook(app, { url: `http://localhost:${endpoint.port}/hook` });
  await app.create(categoryFactory);
  await app.drain();
  return (await deliveriesOf(app))[0];
}

test.for(['127.0.0.1', '::ffff:127.0.0.1'])(
  'a name that resolves to %s is not connected to',
  async (address, { start }) => {
    const endpoint = await receiver();
    const delivery = await sendOne(start, {}, async () => [address], endpoint);

    expect(delivery.error).toContain(`${address} is not a public address`);
    expect(endpoint.connections).toBe(0);
  },
);

test('the request goes to the address that the resolver gave, which is asked once', async ({ start }) => {
  const endpoint = await receiver();
  const asked = [];
  const systemLookup = vi.spyOn(dns, 'lookup');
  onTestFinished(() => systemLookup.mockRestore());
  const resolve = async (host) => asked.push(host) && ['127.0.0.1'];

  expect(await sendOne(start, allowing(), resolve, endpoint)).toMatchObject({ status: 'succeeded' });
  expect(asked).toEqual(['localhost']);
  expect(systemLookup.mock.calls.map(([host]) => host)).not.toContain('localhost');
  expect(endpoint.requests[0].headers.host).toBe(`localhost:${endpoint.port}`);
});

test('the time-out covers a look-up that never ends', async ({ start }) => {
  const delivery = await sendOne(
    start,
    allowing({ timeoutMs: 20 }),
    () => new Promise(() => undefined),
    await receiver(),
  );

  expect(delivery).toMatchObject({ status: 'pending', error: 'No answer within 20 ms' });
});

test('a redirect is not followed', async ({ start }) => {
  const endpoint = await receiver((response) => response.writeHead(307, { location: '/elsewhere' }).end());
  const delivery = await sendOne(start, allowing(), async () => ['127.0.0.1'], endpoint);

  expect(delivery).toMatchObject({
    status: 'pending',
    responseStatus: 307,
    error: expect.stringContaining('not followed'),
  });
  expect(endpoint.requests.map(({ path }) => path)).toEqual(['/hook']);
});
