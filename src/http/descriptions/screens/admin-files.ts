import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../../../kernel/package.ts';

interface AdminFile {
  readonly type: string;
  readonly bytes: Buffer;
}

const built = join(packageRoot, 'dist/admin');
const builder = join(packageRoot, 'scripts/build-admin.ts');

const types: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

async function load(): Promise<Map<string, AdminFile>> {
  // The package ships it built. A clone builds it when it is first asked for, if its source has changed.
  if (existsSync(builder)) await promisify(execFile)(process.execPath, [builder], { cwd: packageRoot });
  const files = new Map<string, AdminFile>();
  for (const name of await readdir(built)) {
    const type = types[extname(name)];
    if (!type) continue;
    const bytes = await readFile(join(built, name));
    files.set(name, { type, bytes });
  }
  return files;
}

let loading: Promise<Map<string, AdminFile>> | undefined;

/** The built admin, by file name. */
export function adminFiles(): Promise<Map<string, AdminFile>> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
