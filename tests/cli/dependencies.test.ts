import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/processes.ts';

/** Install scripts are how a package reports to its maker. These have been read, and only pick or build a binary. */
const allowedScripts = {
  'package-lock.json': ['fsevents'],
  'examples/storefront/package-lock.json': ['esbuild', 'fsevents'],
};

test.for(Object.entries(allowedScripts))(
  '%s has no unknown install script, and names no registry',
  ([file, allowed]) => {
    const packages = Object.entries(JSON.parse(readFileSync(join(repository, file), 'utf8')).packages)
      .filter(([path]) => path.includes('node_modules/'))
      .map(([path, locked]) => ({ ...locked, name: path.split('node_modules/').at(-1) }));
    const namesOf = (matches) => packages.filter(matches).map(({ name }) => name);

    expect(packages.length).toBeGreaterThan(100);
    expect(namesOf(({ name, hasInstallScript }) => hasInstallScript && !allowed.includes(name))).toEqual([]);
    expect(namesOf(({ name }) => name.startsWith('@scarf/'))).toEqual([]);
    expect(namesOf(({ resolved, link }) => resolved && !link)).toEqual([]);
  },
);
