// Installs, builds and serves examples/storefront, with the demo shop unless SHELFLINE_URL names a server.
// With --check it checks the example's types instead.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const example = join(root, 'examples/storefront');
const astro = join(example, 'node_modules/astro/bin/astro.mjs');
const server = join(example, 'dist/server/entry.mjs');

const { HOST = '127.0.0.1', PORT = '4321' } = process.env;
const env = {
  ASTRO_TELEMETRY_DISABLED: '1',
  SHELFLINE_STOREFRONT_URL: `http://${HOST}:${PORT}`,
  ...process.env,
  HOST,
  PORT,
};

function run(args: string[], extra = {}): void {
  const { status } = spawnSync(process.execPath, args, { cwd: example, env: { ...env, ...extra }, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function isBuilt(): boolean {
  const builtAt = statSync(server, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = globSync(['{src,public}/**', '*.{json,ts}', '../../src/client/*'], { cwd: example });
  return sources.every((path) => statSync(join(example, path)).mtimeMs < builtAt);
}

const children: ChildProcess[] = [];
function stop(): void {
  for (const child of children) child.kill();
}

/** When one of the servers ends, so does the other. */
function start(args: string[], extra: object) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...extra, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  children.push(child);
  child.stdout.pipe(process.stdout);
  child.on('exit', (status) => {
    process.exitCode ||= status ?? 0;
    stop();
  });
  return child;
}

/** The demo has a store of its own, so that it never meets your shop's. */
function startDemo(): Promise<string> {
  const settings = { SHELFLINE_DATABASE: 'data/demo.db', SHELFLINE_LOG_LEVEL: 'warn' };
  const demo = start(['bin/shelfline.js', 'serve', '--demo'], settings);
  return new Promise((resolve) => {
    demo.on('exit', (status) => process.exit(status ?? 0));
    demo.stdout.on('data', (text) => {
      const [, url] = /listening on (\S+)/.exec(text) ?? [];
      if (url) resolve(url);
    });
  });
}

const ensureInstalled = join(root, 'scripts/ensure-installed.js');
if (process.argv.includes('--check')) {
  run([ensureInstalled]);
  run([astro, 'check', '--minimumFailingSeverity', 'warning']);
} else {
  run([ensureInstalled, '--omit=dev']);
  if (!isBuilt()) run([astro, 'build'], { NODE_ENV: 'production' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  start([server], { SHELFLINE_URL: process.env.SHELFLINE_URL ?? (await startDemo()) });
}
