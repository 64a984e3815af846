import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchClone } from './clone.ts';

/** `--- path` starts a file's changes and `@@` the next change, whose old lines must be in the file exactly once. */
function applyDiff(cwd, diff) {
  for (const [, path, changes] of diff.matchAll(/^--- (.*)\n((?:(?!--- ).*\n)*)/gm)) {
    for (const change of changes.split('@@\n')) {
      const side = (without) => change.replace(without, '').replace(/^./gm, '');
      const parts = readFileSync(join(cwd, path), 'utf8').split(side(/^\+.*\n/gm));
      expect(parts, `${path}\n${change}`).toHaveLength(2);
      writeFileSync(join(cwd, path), parts.join(side(/^-.*\n/gm)));
    }
  }
}

test('the guide to adding a domain works as written', { timeout: 300_000 }, async () => {
  const { cwd, npx } = scratchClone();
  const guide = readFileSync(join(cwd, 'docs/adding-a-domain.md'), 'utf8');
  const outputs = [];

  for (const [, language, code] of guide.matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
    if (language === 'diff') applyDiff(cwd, code);
    else if (language === 'sh') {
      for (const line of code.trim().split('\n')) outputs.push(await npx(...line.split(' ').slice(1)));
    } else {
      const [, path, text] = /^\/\/ (\S+)\n(.*)/s.exec(code);
      writeFileSync(join(cwd, path), text);
    }
  }

  expect(outputs.join('')).toContain('Wrote domains/reviews/migrations/002-index-products.ts');
  expect(outputs.at(-1)).toMatch(/Tests +4 passed/);
  expect(await npx('shelfline', 'new', 'migration', 'reviews')).toContain('Nothing differs');
  await npx('biome', 'check', '--error-on-warnings', 'contracts/reviews.ts', 'domains/reviews', 'tests/reviews');
});
