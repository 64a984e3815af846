import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loadConfigFile } from '../../app/project.ts';
import type { KernelManifest } from '../../kernel/domain.ts';
import { writeFiles } from './files.ts';
import { type Intent, planMigration } from './migration/plan.ts';
import { sourceOf } from './migration/source.ts';
import { camel, wordsOf } from './names.ts';

export interface MigrationOptions extends Intent {
  readonly empty?: boolean;
}

/** Writes and registers a domain's next migration, and returns the lines that say so. */
export async function newMigration(
  domainName: string,
  title: string,
  options: MigrationOptions,
  domains: readonly KernelManifest[],
): Promise<string[]> {
  const words = wordsOf(title);
  const domain = domains.find(({ name }) => name === domainName || name === wordsOf(domainName).join('-'));
  if (!domain)
    throw new Error(
      `There is no domain "${domainName}". The domains are ${domains.map(({ name }) => name).join(', ')}`,
    );
  const folder = await migrationsFolder(domain.name);

  const steps = options.empty ? { sqlite: [], postgres: [], notes: [] } : await planMigration(domain, options);
  if (!options.empty && steps.sqlite.length === 0)
    return [`Nothing differs: the migrations of ${domain.name} match its entities.`];

  const numbers = (domain.migrations ?? []).map(({ name }) => Number.parseInt(name, 10) || 0);
  const number = String(Math.max(numbers.length, ...numbers) + 1).padStart(3, '0');
  const name = [number, ...words].join('-');
  const [file, index] = [join(folder, `${name}.ts`), join(folder, 'index.ts')];
  if (existsSync(file)) throw new Error(`${file} exists, but ${index} does not list it. Nothing was written.`);

  writeFiles(
    new Map([
      [file, sourceOf(name, steps)],
      [index, withMigration(index, name, camel([...words, number]))],
    ]),
  );
  return [`Wrote ${file}, and listed it in ${index}. It runs at the next start.`, ...steps.notes];
}

async function migrationsFolder(domain: string): Promise<string> {
  const { domains = [] } = await loadConfigFile();
  const roots = ['domains', ...domains.filter((entry) => typeof entry === 'string')];
  const folder = roots
    .map((root) => join(root, domain, 'migrations'))
    .find((path) => existsSync(join(path, 'index.ts')));
  if (!folder) throw new Error(`This project has no domains/${domain}/migrations/index.ts to add a migration to`);
  return relative('.', folder);
}

function withMigration(index: string, name: string, identifier: string): string {
  const text = readFileSync(index, 'utf8');
  const list = /(export const migrations\b[^=]*= \[)([\w\s,]*)\]/;
  const listed = list.exec(text)?.[2];
  if (listed === undefined)
    throw new Error(
      `${index} must hold "export const migrations = [...]", with only names in it. Nothing was written.`,
    );
  const upToLastImport = /^(?:.*from ['"][^\n]*\n)?/s;
  return text
    .replace(list, `$1${[...(listed.match(/\w+/g) ?? []), identifier].join(', ')}]`)
    .replace(upToLastImport, `$&import ${identifier} from './${name}.ts';\n`);
}
