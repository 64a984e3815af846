import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeRoot } from '../kernel/package.ts';
import type { Domain } from './domain.ts';
import { withoutReplaced } from './optional.ts';

const builtInFolder = join(codeRoot, 'domains');

/** Loads the default export of each `<folder>/<domain>/index`. */
async function domainsIn(folder: string): Promise<Domain[]> {
  if (!existsSync(folder)) throw new Error(`The folder of domains ${folder} does not exist`);
  const files = readdirSync(folder)
    .sort()
    .flatMap((name) => ['index.ts', 'index.js'].map((file) => join(folder, name, file)).find(existsSync) ?? []);

  return Promise.all(
    files.map(async (file) => {
      const { default: domain } = await import(pathToFileURL(file).href);
      if (typeof domain?.name !== 'string')
        throw new Error(`${file} must have defineDomain({ … }) as its default export`);
      return domain;
    }),
  );
}

/** The built-in domains, then the outside ones: each a manifest, or a folder of domains. */
export async function findDomains(outside: readonly (Domain | string)[] = []): Promise<Domain[]> {
  const found = [builtInFolder, ...outside].map((entry) =>
    typeof entry === 'string' ? domainsIn(resolve(entry)) : [entry],
  );
  return withoutReplaced([...new Set((await Promise.all(found)).flat())]);
}
