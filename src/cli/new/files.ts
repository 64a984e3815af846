import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from '../../kernel/package.ts';

/** Texts, by their paths from the working directory. */
export type Files = Map<string, string>;

export function readTemplates(kind: 'domain' | 'project'): Files {
  const folder = join(packageRoot, 'templates', kind);
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.tpl'));
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');
  return new Map(paths.sort().map((path) => [path.replaceAll('\\', '/').replace(/\.tpl$/, ''), read(path)]));
}

export function writeFiles(files: Files): void {
  for (const path of files.keys()) mkdirSync(dirname(path), { recursive: true });
  for (const [path, text] of files) writeFileSync(path, text);
  format([...files.keys()].filter((path) => path.endsWith('.ts')));
}

/** Line breaks and the order of imports depend on the names, so a project that uses Biome has it settle them. */
function format(paths: readonly string[]): void {
  const biome = 'node_modules/@biomejs/biome/bin/biome';
  if (existsSync(biome) && ['biome.json', 'biome.jsonc'].some(existsSync))
    spawnSync(process.execPath, [biome, 'check', '--write', ...paths], { stdio: 'ignore' });
}
