import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { resolveConfig } from '../../src/app/config.ts';
import { findDomains } from '../../src/app/discovery.ts';
import { repository } from '../support/processes.ts';
import { sqliteOnly } from '../support/sqlite-only.ts';

const read = (file) => readFileSync(join(repository, file), 'utf8');
const proseOf = (page) => read(page).replace(/^```.*?^```/gms, '');
const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

const docs = readdirSync(join(repository, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const pages = ['README.md', ...docs];

/** As GitHub makes them. */
const anchorsOf = (page) =>
  captured(proseOf(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.for(pages)('the links of %s lead somewhere', (page) => {
  const broken = captured(proseOf(page), /\]\((?!https?:)([^)\s]+)\)/g).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(repository, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });

  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  expect(docs.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

test('the tables of settings have every variable that the config reads, and no other', async () => {
  const asked = new Set();
  resolveConfig({}, await findDomains(), new Proxy({}, { get: (_, name) => void asked.add(name) }));
  // A map of permissions has no form as text, so the manual gives only its config key.
  asked.delete('SHELFLINE_PERMISSIONS');

  // The example storefront is another program, with variables of its own.
  const documented = docs
    .filter((page) => page !== 'docs/storefront.md')
    .flatMap((page) => captured(read(page), /^\| `(SHELFLINE_\w+)` \|/gm));

  expect([...new Set(documented)].sort()).toEqual([...asked].sort());
});

test('the page on testing has every npm script that is run by name', () => {
  const scripts = Object.keys(JSON.parse(read('package.json')).scripts).filter((name) => !/^(pre|start$)/.test(name));
  const documented = captured(read('docs/testing.md'), /`npm (?:run )?([\w:]+)/g);

  expect(scripts.filter((name) => !documented.includes(name))).toEqual([]);
});

test('the page on testing lists exactly the tests that are not run on PostgreSQL, and each exists', () => {
  const [section] = captured(read('docs/testing.md'), /^### On PostgreSQL$(.*?)^#/gms);
  const rows = captured(section, /^\| (`.*?`) \|/gm);

  expect(rows.flatMap((row) => captured(row, /`(.*?)`/g)).sort()).toEqual(sqliteOnly.toSorted());
  expect(sqliteOnly.filter((path) => !existsSync(join(repository, 'tests', path)))).toEqual([]);
});
