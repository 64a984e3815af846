import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('shelfline/package.json');

/** Shelfline's own folder: a clone, or its place under `node_modules`. */
export const packageRoot: string = dirname(manifest);

/** Where the running code's `src` and `domains` are. */
export const codeRoot: string = import.meta.filename.endsWith('.ts') ? packageRoot : join(packageRoot, 'dist');

export const version: string = JSON.parse(readFileSync(manifest, 'utf8')).version;
