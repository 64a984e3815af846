import { existsSync, realpathSync } from 'node:fs';
import type { Blueprint } from '../../app/blueprint.ts';
import { packageRoot } from '../../kernel/package.ts';
import { readTemplates, writeFiles } from './files.ts';
import { withScratchDatabase } from './migration/scratch.ts';
import { fill, type Names, namesFor } from './names.ts';
import { projectSetup, type Setup } from './project.ts';

/** Writes a domain into the working directory, and returns the lines that say so. */
export async function newDomain(name: string, blueprint: Blueprint): Promise<string[]> {
  const templates = readTemplates('domain');
  const names = namesFor(name, [...templates.values()]);
  const inClone = realpathSync('.') === realpathSync(packageRoot);
  const setup: Setup = inClone ? { files: new Map(), notes: [] } : await projectSetup();
  const files = new Map(
    [...templates].map(([path, text]) => [fill(path, names), fill(inClone ? text : forProject(text), names)]),
  );

  const existing = [`domains/${names.domain}`, ...files.keys()].find(existsSync);
  const clash = (await clashOf(names, blueprint)) ?? (existing && `${existing} exists`);
  if (clash) throw new Error(`Cannot add the domain ${names.domain}: ${clash}. Nothing was written.`);

  const all = new Map([...files, ...setup.files]);
  writeFiles(all);
  return [
    `Added the domain ${names.domain}:`,
    ...[...all.keys()].map((path) => `  ${path}`),
    '',
    ...setup.notes,
    `Test it with: npx vitest run tests/${names.domain}`,
    `It answers at /api/v1/${names.domain} from the server's next start, to staff alone.`,
    `To make it public, see read${names.Many} in contracts/${names.domain}.ts.`,
  ];
}

/** A project takes zod from Shelfline, so it has the same copy whatever else it installs. */
const forProject = (template: string) =>
  template
    .replace("import { z } from 'zod';\n", '')
    .replace("} from './core/index.ts'", "  z,\n} from 'shelfline/contracts'");

async function clashOf({ domain, type, table, One }: Names, { registry, api }: Blueprint): Promise<string | undefined> {
  if (/^(kernel|sqlite|pg)_/.test(table)) return `the name of its table, ${table}, is reserved`;
  for (const { name, resources = [], entities = [], migrations = [] } of registry.known) {
    if (name === domain || name === type) return 'there is a domain of that name';
    if (resources.some((resource) => resource.type === type)) return `the domain ${name} has the type ${type}`;
    const taken = await withScratchDatabase(migrations, (db) =>
      db.prepare('select type from sqlite_master where name = ?').pluck().get(table),
    );
    if (taken) return `the domain ${name} has the ${taken} ${table}`;
    if (entities.some(({ meta }) => meta.className === One)) return `the domain ${name} has the entity ${One}`;
  }
  const route = api.routes.find(({ path }) => path.replace(/^\/api\/v1/, '').split('/')[1] === domain);
  return route && `the route ${route.path} exists`;
}
