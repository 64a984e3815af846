import { defineConfig } from 'vitest/config';
import { LongFirst } from './tests/support/long-first.ts';
import { sqliteOnly } from './tests/support/sqlite-only.ts';

const leftOut = process.env.SHELFLINE_TEST_POSTGRES ? sqliteOnly : ['postgres'];

const allBut = (...paths: string[]) => ({
  include: ['tests/**/*.test.ts'],
  exclude: ['**/node_modules/**', ...paths.flatMap((path) => [`tests/${path}`, `tests/${path}/**`])],
});

export default defineConfig({
  ssr: { resolve: { conditions: ['shelfline-source', 'node'] } },
  test: {
    // Test files share a worker's modules, so the registry, schema and routes are built once for all of them.
    isolate: false,
    maxWorkers: '100%',
    sequence: { sequencer: LongFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'main', ...allBut('package', 'admin', 'browser', ...leftOut) } },
      {
        extends: true,
        resolve: { conditions: ['shelfline-source', 'browser', 'module'] },
        oxc: { jsx: { runtime: 'automatic' } },
        test: { name: 'admin', include: ['tests/admin/**/*.test.{ts,tsx}'], environment: 'jsdom' },
      },
      { extends: true, test: { name: 'browser', include: ['tests/browser/*.test.ts'], testTimeout: 240_000 } },
      { extends: true, test: { name: 'package', include: ['tests/package/*.test.ts'], testTimeout: 600_000 } },
    ],
  },
});
