import { existsSync, globSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { loadConfigFile } from '../../app/project.ts';
import { packageRoot } from '../../kernel/package.ts';
import { type Files, readTemplates } from './files.ts';

export interface Setup {
  readonly files: Files;
  /** What was changed, and what is left for the user to do. */
  readonly notes: string[];
}

const hasConfig = (name: string) => ['ts', 'mts', 'js', 'mjs'].some((ending) => existsSync(`${name}.config.${ending}`));
const read = (path: string) => readFileSync(path, 'utf8');

/** What a project that has installed Shelfline still lacks to run, test and type-check domains of its own. */
export async function projectSetup(): Promise<Setup> {
  if (!existsSync('package.json') || !isInstalled('shelfline'))
    throw new Error('Run this in the root folder of a project that has installed shelfline, or of a clone of it.');
  const setup: Setup = { files: new Map(), notes: [] };
  useModules(setup);

  const templates = readTemplates('project');
  const write = (path: string) => setup.files.set(path, templates.get(path) ?? '');
  if (!hasConfig('shelfline')) write('shelfline.config.ts');
  else if (!(await loadsDomainsFolder())) setup.notes.push("Add to your Shelfline config: domains: ['./domains']");

  if (!hasConfig('vitest') && !hasConfig('vite')) write('vitest.config.ts');

  if (!existsSync('tsconfig.json')) write('tsconfig.json');
  else if (!/allowImportingTsExtensions|rewriteRelativeImportExtensions/.test(read('tsconfig.json'))) {
    setup.notes.push(
      'Add to compilerOptions in tsconfig.json: "module": "nodenext", "lib": ["esnext"], "strict": true, ' +
        '"skipLibCheck": true, "rewriteRelativeImportExtensions": true',
    );
  }

  const { devDependencies: versions } = JSON.parse(read(resolve(packageRoot, 'package.json')));
  const missing = ['vitest', 'typescript', '@types/node']
    .filter((name) => !isInstalled(name))
    .map((name) => `${name}@${/\d+/.exec(versions[name])}`);
  if (missing.length > 0) setup.notes.push(`For tests and types, run: npm install --save-dev ${missing.join(' ')}`);
  return setup;
}

/** Looks in the folders above too, where a workspace keeps its packages. */
function isInstalled(name: string, folder = process.cwd()): boolean {
  const parent = resolve(folder, '..');
  return existsSync(resolve(folder, 'node_modules', name)) || (parent !== folder && isInstalled(name, parent));
}

async function loadsDomainsFolder(): Promise<boolean> {
  const { domains = [] } = await loadConfigFile();
  return domains.some((entry) => typeof entry === 'string' && resolve(entry) === resolve('domains'));
}

/** Node reads `.ts` files as the package's `type` says, and so it does `.js` files, which the change must not break. */
function useModules({ files, notes }: Setup): void {
  const text = read('package.json');
  const manifest = JSON.parse(text);
  if (manifest.type === 'module') return;
  const scripts = globSync('**/*.js', { exclude: (path) => basename(path) === 'node_modules' });
  const commonJs = scripts.find((path) => /\brequire\(|\bmodule\.exports\b|^exports\./m.test(read(path)));
  if (commonJs) {
    throw new Error(
      `Domains need "type": "module" in package.json, which would break ${commonJs}. ` +
        'Rename your CommonJS files to .cjs, and run this again. Nothing was written.',
    );
  }
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? 2;
  files.set('package.json', `${JSON.stringify({ ...manifest, type: 'module' }, null, indent)}\n`);
  notes.push('Set "type": "module" in package.json, because domains are ES modules.');
}
