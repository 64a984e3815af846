import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { freshCheckout } from '../support/checkout.ts';
import { expectAShop, projectWith } from './as-user.ts';

// npm packs the repository with the same build and the same list of files, so the tarball's test covers the rest.
test('installed from a git URL, it imports a shop, serves a picture and answers the client', async () => {
  await expectAShop(await projectWith(`git+${pathToFileURL(freshCheckout())}`));
});
