import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { repository } from '../support/processes.ts';
import { bundleClient } from './bundle.ts';

test('a bundle holds only the client: no server code, no contracts and no zod', async () => {
  const { moduleIds, imports, dynamicImports, exports, code } = await bundleClient();

  expect([...new Set(moduleIds.map((id) => dirname(id)))]).toEqual([join(repository, 'src/client')]);
  expect([...imports, ...dynamicImports]).toEqual([]);
  expect(exports.toSorted()).toEqual(['ShelflineError', 'createClient', 'productJsonLd']);
  expect(gzipSync(code).length).toBeLessThan(6500);
});
