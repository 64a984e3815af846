import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { prune } from '../../domains/media/usage/prune.ts';
import { startS3 } from '../files/s3-server.ts';
import { upload } from './old-shop.ts';

test('a picture and its rendition lie in the bucket until they are pruned', async ({ start }) => {
  const { config } = await startS3();
  const app = await start({ config });
  const keys = async () => {
    const listing = await (await fetch(`${config.s3Endpoint}/${config.s3Bucket}`)).text();
    return [...listing.matchAll(/<Key>(.*?)</g)].map(([, key]) => key);
  };
  const { id, hash, url } = await upload(app);

  expect((await app.http.get(url)).status).toBe(200);
  expect(await keys()).toEqual([`media/originals/${hash}`, `media/renditions/${hash}/full.png`]);
  app.clock.advance({ days: 8 });
  expect((await prune(app, {})).pictures).toMatchObject([{ id }]);
  expect(await keys()).toEqual([]);
  expect((await app.http.get(url)).status).toBe(404);
});
