import { globSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { phrasebook } from '../../src/http/locales/phrasebook.ts';
import core from '../../src/http/locales/ru.ts';
import { stringsIn, untranslated, unused } from './messages.ts';

const manifests = await Promise.all(
  globSync('domains/*/index.ts').map(async (file) => ({
    folder: file.split(/[\\/]/)[1],
    load: (await import(resolve(file))).default.translations?.ru,
  })),
);
const domains = await Promise.all(
  manifests.filter(({ load }) => load).map(async ({ folder, load }) => [folder, (await load()).default]),
);

const missing = (strings, phrases) => untranslated(strings, Object.keys(phrases), phrasebook(phrases));
const placeholdersOf = (text) => text.match(/\{@?\w+\}/g) ?? [];

describe.each(domains)('the domain %s', (folder, phrases) => {
  const strings = stringsIn(`domains/${folder}/**/*.ts`);

  test('has Russian for every message', () => {
    expect(missing(strings, { ...core, ...phrases })).toEqual([]);
  });

  test('keeps no translation whose message is gone', () => {
    const ours = Object.keys(phrases).filter((template) => !template.startsWith('Too small: expected'));
    expect(unused(strings, ours)).toEqual([]);
  });
});

describe('the core', () => {
  test('has Russian for every message of the contracts, kernel and toolkit', () => {
    const strings = stringsIn('contracts/**/*.ts', 'src/kernel/{access,validation}.ts', 'src/toolkit/slugs.ts');
    const refusals = stringsIn('src/{kernel,toolkit}/**/*.ts').filter(({ callees }) =>
      /^(Failure|StoreBusy|invalid|notFound|conflict|forbidden)$/.test(callees.at(-1)),
    );
    const forProgrammers = ['Must be an object whose open() gives the bytes of the file', 'Must be a function'];
    expect(missing([...strings, ...refusals], core).filter((text) => !forProgrammers.includes(text))).toEqual([]);
  });

  test('keeps no translation whose message is gone', () => {
    const ours = Object.keys(core).filter((template) => !Object.values(STATUS_CODES).includes(template));
    expect(unused(stringsIn('contracts/**/*.ts', 'src/{kernel,toolkit,http}/**/*.ts'), ours)).toEqual([]);
  });
});

test('the scan notices a missing translation and a stale one', () => {
  const strings = stringsIn('domains/blog/**/*.ts');
  expect(missing(strings, core)).toContain('The post {} is deleted');
  expect(unused(strings, ['The post {id} is deleted', 'The post {id} is haunted'])).toEqual([
    'The post {id} is haunted',
  ]);
});

test('each template is the one chosen for its own message, and fills only its own placeholders', () => {
  const all = Object.assign({}, core, ...domains.map(([, phrases]) => phrases));
  const translate = phrasebook(all);
  const filled = (text) => text.replace(/\{@?(\w+)\}/g, '<$1>');
  for (const [english, russian] of Object.entries(all)) {
    expect(translate(filled(english))).toBe(filled(russian));
    expect(placeholdersOf(english)).toEqual(expect.arrayContaining(placeholdersOf(russian)));
  }
});
