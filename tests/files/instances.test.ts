import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';
import { startS3 } from './s3-server.ts';
import { pictureFrom, upload } from './uploads.ts';

test('two instances share a bucket, and only what needs it fails while it is away', async () => {
  const [s3, database] = [await startS3(), scratchDatabase()];
  const shops = ['one', 'other'].map((folder) => shopOn(database, { ...s3.env, SHELFLINE_FILES_FOLDER: folder }));
  const [one, other] = [await shops[0].serve(), await shops[1].serve()];

  const [seen, unseen] = [(await upload(one, 1)).body.data, (await upload(one, 2)).body.data];
  const picture = await pictureFrom(other, seen);
  expect(picture.status).toBe(200);
  expect(await pictureFrom(one, seen)).toEqual(picture);
  expect(shops.flatMap(({ cwd }) => readdirSync(cwd))).toEqual([]);

  s3.stop();
  const { status, headers, body } = await upload(other, 3);
  expect([status, headers.get('retry-after')]).toEqual([503, '5']);
  expect(body.errors[0].detail).toContain('The file storage is not available');
  expect((await pictureFrom(one, unseen)).status).toBe(503);
  expect(await other.total('media')).toBe(2);
});
