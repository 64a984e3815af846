import { expect, test } from 'vitest';
import { filesOf } from '../files/support.ts';
import { expectOriginals, keepUploading, pictureFrom } from '../files/uploads.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';

test('an acknowledged upload survives a kill, and no record is left without its file', async () => {
  const filesFolder = scratchFolder();
  const shop = shopOn(scratchDatabase(), { SHELFLINE_FILES_FOLDER: filesFolder });
  const killed = await shop.serve();
  const acknowledged = await keepUploading(killed, (count) => {
    if (count >= 12) killed.child.kill('SIGKILL');
    return count >= 12;
  });
  expect(await killed.ended).toMatchObject({ signal: 'SIGKILL' });

  const server = await shop.serve();
  const records = await expectOriginals(server, filesOf({ filesFolder }));
  expect(records.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  expect((await pictureFrom(server, records[0])).status).toBe(200);
});
