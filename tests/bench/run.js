// npm run bench [peers] [postgres] [kernel] [scale] [locales] [engines] [media] [million].
// It needs Linux, and prints the tables of docs/performance.md.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { PATH, systemNode } from './processes.js';

const parts = {
  peers: async () => (await import('./peers.js')).peers(),
  postgres: async () => (await import('./postgres.js')).postgres(),
  kernel: async () => (await import('./kernel.js')).kernel(),
  scale: async () => (await import('./scale.js')).scale(),
  locales: async () => (await import('./locales.js')).locales(Number(process.env.BENCH_PRODUCTS ?? 100_000)),
  engines: async () => (await import('./text-engines.js')).textEngines(100_000),
  media: async () => (await import('./media.js')).media(Number(process.env.BENCH_PHOTOS ?? 200)),
  million: async () => (await import('./scale.js')).million(),
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts).filter((part) => part !== 'million');
if (!asked.every((part) => part in parts)) throw new Error(`The parts are ${Object.keys(parts).join(', ')}`);

const needsPeers = asked.some((part) => ['peers', 'kernel', 'engines', 'media'].includes(part));
const isInstalled = (name) => existsSync(join(import.meta.dirname, 'node_modules', name));
if (needsPeers && !['.package-lock.json', '@vendure/core', 'minisearch', '@fastify/static'].every(isInstalled)) {
  // Vendure's SQLite driver is built for the Node that it runs on.
  execFileSync('npm', ['ci'], {
    cwd: import.meta.dirname,
    env: { ...process.env, PATH, npm_config_local_prefix: undefined },
    stdio: ['ignore', 2, 2],
  });
}

const launcherNode = execFileSync(systemNode, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `${cpus().length} cores of ${cpus()[0].model}. Node ${process.version}; Vendure and the launcher on ${launcherNode}.`,
);
for (const part of asked) {
  const started = performance.now();
  await parts[part]();
  console.error(`\nThe part ${part} took ${Math.round((performance.now() - started) / 1000)} s.`);
}
process.exit(0);
