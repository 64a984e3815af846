import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planFrom } from '../../src/app/blueprint.ts';
import { newDomain } from '../../src/cli/new/domain.ts';
import { repository, serve, shelfline } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { scratchClone } from './clone.ts';

test('new domains change no file, pass every check, and answer', { timeout: 300_000 }, async () => {
  const { cwd, bin, run, npx } = scratchClone();
  // These meet a keyword of SQL or of JavaScript, a name in the templates, or a word with no singular.
  const domains = {
    giftCards: 'gift-cards',
    news: 'news',
    order: 'orders',
    values: 'values',
    class: 'classes',
    page: 'pages',
  };
  // One at a time, so that the first fills Node's compile cache for the others.
  for (const name of Object.keys(domains)) await npx('shelfline', 'new', 'domain', name);

  const paths = Object.values(domains).flatMap((name) => [
    `contracts/${name}.ts`,
    `domains/${name}/`,
    `tests/${name}/`,
  ]);
  const status = await run('git', 'status', '--porcelain', '--ignored', '--', ':!node_modules');
  expect(status.trim().split('\n').sort()).toEqual(paths.map((path) => `?? ${path}`).sort());

  await npx('tsc', '--noEmit');
  await npx('biome', 'check', '--error-on-warnings', ...paths);
  await run(process.execPath, 'scripts/check-boundaries.ts');
  const tests = paths.filter((path) => path.startsWith('tests'));
  expect(await npx('vitest', 'run', '--maxWorkers=1', ...tests)).toMatch(/Tests +18 passed/);

  const key = 'a-key-that-is-long-enough-to-pass';
  const url = `${(await serve({ cwd, bin, env: { SHELFLINE_ADMIN_KEY: key } })).url}/api/v1/gift-cards`;
  const listed = await fetch(url, { headers: { authorization: `Bearer ${key}` } });
  expect(await listed.json()).toMatchObject({ data: [], meta: { total: 0 } });
  expect((await fetch(url)).status).toBe(401);
});

test.for([
  ['../up', 'cannot be a name'],
  ['2fast', 'cannot be a name'],
  ['отзывы', 'cannot be a name'],
  ['category', 'there is a domain of that name'],
  ['variants', 'the domain products has the type variants'],
  ['productVariants', 'the domain products has the table product_variants'],
  ['kernel-events', 'is reserved'],
  ['enums', 'the route /api/v1/enums'],
])('the name %s is refused', async ([name, reason]) => {
  const { blueprint } = await planFrom({}, {});

  await expect(newDomain(name, blueprint)).rejects.toThrow(reason);
});

function projectWith(files) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(repository, join(cwd, 'node_modules/shelfline'));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
  return cwd;
}

test("a project's own configs are kept, and it is told what to add", async () => {
  const files = {
    'package.json': '{"type":"module"}',
    'shelfline.config.ts': 'export default {};',
    'tsconfig.json': '{}',
    'vitest.config.ts': 'export default {};',
  };
  const cwd = projectWith(files);

  const { stdout } = await shelfline(['new', 'domain', 'reviews'], { cwd });

  expect(stdout).toMatch(/domains: \['\.\/domains'\].*tsconfig\.json.*npm install --save-dev vitest/s);
  for (const [path, text] of Object.entries(files)) expect(readFileSync(join(cwd, path), 'utf8')).toBe(text);
});

test('a project with CommonJS code is not turned into modules', async () => {
  const cwd = projectWith({ 'package.json': '{"type":"commonjs"}', 'app.js': "require('node:fs');" });

  const result = await shelfline(['new', 'domain', 'reviews'], { cwd });

  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('would break app.js') });
  expect(readdirSync(cwd)).toEqual(['app.js', 'node_modules', 'package.json']);
});
