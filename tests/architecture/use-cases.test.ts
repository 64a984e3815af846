import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defineDomain, defineScope, importHandlers } from 'shelfline';
import { anyone, command, event, extensionPoint, ProductCreated, RecordChange, z } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const Ring = command('bells.ring', { permission: anyone, input: z.object({}), output: z.string() });
const Rang = event('bells.rang', RecordChange);
const Cracked = event('bells.cracked', RecordChange);
const Tones = extensionPoint('bells.tones', { input: z.object({}), output: z.string() });
const { scope, handle, guard, contribute, subscribe, job, task } = defineScope({ name: 'bells' });
const ring = handle(Ring, () => 'Dong');
const nothing = () => {};

function folderWith(files) {
  const root = scratchFolder();
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}

const manifestIn = (root, name) => pathToFileURL(join(root, name)).href;

test('each kind of part is found among the exports, and other exports are left alone', async ({ start }) => {
  const [veto, tone] = [guard(Ring, nothing), contribute(Tones, () => 'C')];
  const [hear, polish] = [subscribe('hear', [Rang], nothing), job('polish', 60, nothing)];
  const others = { onServe: task(nothing), limit: 3, none: null, refusal: { message: 'No' }, Ring };

  const domain = defineDomain({
    ...scope,
    contracts: { Ring, Rang, Cracked, Tones, ProductCreated, z },
    useCases: [{ ring, veto, tone }, { hear, polish }, others],
  });

  expect(domain).toEqual({
    ...scope,
    handlers: [ring],
    guards: [veto],
    contributions: [tone],
    subscribers: [hear],
    jobs: [polish],
    publishes: [Cracked, Rang],
  });
  expect(await (await start({ domains: [domain], only: ['bells'] })).command(Ring, {})).toBe('Dong');
});

test('listed parts come first, then those found by module and name, each once', () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => job(name, 60, nothing));

  const domain = defineDomain({
    ...scope,
    jobs: [d],
    useCases: [
      { c, b },
      { a, b, d },
    ],
  });

  expect(domain.jobs).toEqual([d, b, c, a]);
});

test.for([
  ['index.ts', ['a.ts', 'b/deep.ts', 'c.js', 'z.ts']],
  ['index.js', ['a.js', 'b/deep.ts', 'c.js', 'z.ts']],
])('%s imports the modules of its handlers folder, in order', async ([manifest, expected]) => {
  const names = ['z.ts', 'a.ts', 'a.js', 'a.d.ts', 'a.js.map', 'a.test.ts', '._a.ts', 'b/deep.ts', 'c.js', 'notes.md'];
  const root = folderWith(Object.fromEntries(names.map((name) => [`handlers/${name}`, ''])));
  const load = async (file) => ({ path: relative(join(root, 'handlers'), fileURLToPath(file)).replaceAll('\\', '/') });

  expect(await importHandlers(manifestIn(root, manifest), load)).toEqual(expected.map((path) => ({ path })));
});

test('a forgotten export and a missing folder are named', async () => {
  const importFrom = async (files) => importHandlers(manifestIn(folderWith(files), 'index.ts'), (file) => import(file));

  await expect(importFrom({ 'handlers/ring.mjs': 'const ring = {};' })).rejects.toThrow('ring.mjs exports nothing');
  await expect(importFrom({ 'index.ts': '' })).rejects.toThrow('there is no folder');
});
