import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as c from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { oldShop, upload } from '../media/old-shop.ts';
import { scratchDatabase } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';

test('the command line copies, reports and prunes', { timeout: 180_000 }, async () => {
  const old = await oldShop();
  const shop = shopOn(scratchDatabase(), { SHELFLINE_MEDIA_ALLOW_PRIVATE: 'true' });
  const run = (...args) => shop.run(args).ended;
  writeFileSync(join(shop.cwd, 'shop.csv'), `ID,Name,SKU,Images\n1,Mug,M,"${old.url}/30.png, ${old.url}/gone.png"`);

  expect(await run('import', 'shop.csv', '--copy-images')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Pictures copied: 1, failed: 1. Records updated: 1'),
  });
  expect(await run('media', 'copy')).toMatchObject({ status: 1, stdout: expect.stringContaining('answered 404') });
  expect(old.requests.toSorted()).toEqual(['/30.png', '/gone.png', '/gone.png']);
  expect((await run('media', 'prune', '--grace-days', '0')).stdout).toContain('Removed unused pictures: 0');
});

test('with the domain disabled, everything else works and no data is lost', async ({ start }) => {
  const database = scratchDatabase();
  const first = await start({ config: { database } });
  const picture = await upload(first);
  await first.runJobs();
  await first.close();

  const without = await start({ config: { database, disable: ['media'] } });
  const attributes = { name: 'Mug', images: [{ url: picture.url, width: 400 }] };
  const { data } = (await without.http.post('/api/v1/products', { data: { type: 'products', attributes } })).body;
  expect(data.attributes.images).toEqual([{ url: picture.url, alt: null }]);
  const file = { open: () => [Buffer.from('ID,Name,SKU\n1,Cup,C')] };
  const report = await without.command(c.ImportFile, { file, copyImages: true });
  expect(report.products.created).toBe(1);
  expect(report.warnings.map(({ message }) => message)).toContain(
    'No enabled domain hosts pictures, so none are copied',
  );
  await without.close();

  const again = await start({ config: { database } });
  expect((await again.http.get(`/api/v1/products/${data.id}`)).body.data.attributes.images).toMatchObject([
    { width: 400 },
  ]);
  expect((await again.http.delete(`/api/v1/media/${picture.id}`)).status).toBe(409);
  await again.close();
});
