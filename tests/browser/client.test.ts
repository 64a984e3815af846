import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { bundleClient } from '../client/bundle.ts';
import { startShop } from './admin.ts';

const script = `
  import { createClient } from '/client.js';

  globalThis.shop = async (url, key) => {
    const staff = createClient({ url, key, fetch });
    const guest = createClient({ url });
    const { id, $meta } = await staff.products.create({ name: 'Mug', status: 'published', sku: 'M-1' }, { idempotencyKey: 'a' });
    await staff.products.update(id, { slug: 'beaker' }, { ifMatch: $meta.etag });
    const names = [];
    for await (const { name } of guest.products.all()) names.push(name);
    return {
      names,
      current: await guest.products.bySlug('beaker'),
      moved: await guest.products.bySlug('mug', { include: ['variants'] }),
      movedForStaff: await staff.products.bySlug('mug'),
      refusal: await staff.products.delete(id, { ifMatch: $meta.etag }).catch(({ kind, requestId }) => ({ kind, requestId })),
    };
  };`;

test('a page on another origin reads and writes through the client', async () => {
  const { code } = await bundleClient();
  const site = createServer(({ url }, response) =>
    url === '/client.js'
      ? response.setHeader('content-type', 'text/javascript').end(code)
      : response.setHeader('content-type', 'text/html').end(`<script type="module">${script}</script>`),
  );
  await once(site.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => site.close().closeAllConnections());
  const origin = `http://127.0.0.1:${site.address().port}`;
  const { server, browser, api } = await startShop({ env: { SHELFLINE_CORS_ORIGINS: origin } });
  const { attributes } = await api('POST', '/api-keys', {
    type: 'apiKeys',
    attributes: { name: 'Page', role: 'editor' },
  });
  const page = await browser.newPage();
  await page.goto(origin);

  expect(await page.evaluate(([url, key]) => globalThis.shop(url, key), [server.url, attributes.key])).toMatchObject({
    names: ['Mug'],
    current: { $meta: { redirected: false } },
    moved: { slug: 'beaker', variants: [{ sku: 'M-1' }], $meta: { redirected: true } },
    movedForStaff: { properties: {}, $meta: { redirected: true } },
    refusal: { kind: 'stale', requestId: expect.any(String) },
  });
});
