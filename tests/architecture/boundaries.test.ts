import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { launch, repository } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

const check = (root) => launch(process.execPath, ['scripts/check-boundaries.ts', root], { cwd: repository }).ended;

function checkFiles(files) {
  const root = scratchFolder();
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return check(root);
}

test('the boundaries hold in this repository', async () => {
  expect(await check(repository)).toMatchObject({ status: 0, stdout: expect.stringContaining('Boundaries hold') });
});

test('the check fails on each kind of crossing, and on nothing else', async () => {
  const crossings = {
    'domains/a/static.ts': "import { x } from '../b/index.ts';",
    'domains/a/deep/dynamic.ts': "await import('../../b/index.ts');",
    'domains/a/type.ts': "type X = import('../b/entities.ts').X;",
    'domains/a/factory.ts': "export * from 'shelfline/factories/b';",
    'domains/a/inside.ts': "import { Bus } from '../../src/kernel/bus.ts';",
    'contracts/server.ts': "import type { Db } from 'shelfline';",
    'contracts/node.ts': "import 'node:fs';",
    'src/kernel/domain.ts': "export { default } from '../../domains/a/index.ts';",
    'src/kernel/http.ts': "import '../http/router.ts';",
    'src/admin/server.tsx': "import '../http/model.ts';",
    'src/http/domain.ts': "import '../../domains/a/index.ts';",
    'src/http/edge/up.ts': "import type { Model } from '../jsonapi/model.ts';",
    'src/http/descriptions/openapi/top.ts': "import '../../api.ts';",
    'src/http/attic/no-layer.ts': "import '../edge/body.ts';",
  };
  const allowed = {
    'src/http/routes/down.ts': "import '../edge/body.ts'; import './route.ts';",
    'src/http/api.ts': "import './descriptions/metrics.ts';",
    'domains/a/index.ts': "import 'shelfline'; import './static.ts'; // import '../b/index.ts'",
    'contracts/a.ts': "import 'zod'; import './core/index.ts';",
    'src/kernel/bus.ts': "import 'shelfline/contracts'; import './call.ts';",
  };
  const { status, stdout } = await checkFiles({ ...crossings, ...allowed });

  expect(status).toBe(1);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.split(' ')[0]),
  ).toEqual(Object.keys(crossings).sort());
});

test('the check fails on each import circle, and not on two ways to one file', async () => {
  const { status, stdout } = await checkFiles({
    'contracts/a.ts': "import './b.ts'; import './c.ts';",
    'contracts/b.ts': "import './c.ts';",
    'contracts/c.ts': '',
    'domains/a/one.ts': "import type { Two } from './two.ts';",
    'domains/a/two.ts': "export * from './three.ts';",
    'domains/a/three.ts': "await import('./one.ts');",
    'src/index.ts': "export * from './toolkit/slugs.ts';",
    'src/toolkit/slugs.ts': "import 'shelfline';",
  });

  expect(status).toBe(1);
  expect(stdout.trim().split('\n')).toEqual([
    'Import circle: domains/a/one.ts -> domains/a/two.ts -> domains/a/three.ts -> domains/a/one.ts',
    'Import circle: src/index.ts -> src/toolkit/slugs.ts -> src/index.ts',
  ]);
});
