// Lets the npm scripts work on a fresh clone, and after a pull that changed the dependencies.
// With --omit=dev it asks only for what serving needs.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';

/** @returns {Record<string, { version?: string, optional?: boolean, dev?: boolean }>} */
const packagesIn = (/** @type {string} */ lockFile) =>
  existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const locked = Object.entries(packagesIn('package-lock.json')).filter(([path]) => path.startsWith('node_modules/'));
const omitDev = process.argv.includes('--omit=dev');
const isComplete = locked.every(
  ([path, { version, optional, dev }]) =>
    optional || (dev && omitDev) || (installed[path]?.version === version && existsSync(path)),
);

function install() {
  // npm writes its record last, so without one, whatever is there is of an install that was cut short.
  const command = Object.keys(installed).length > 0 ? 'install --no-save' : 'ci';
  const hasTools = Object.values(installed).some(({ dev }) => dev);
  const groups = omitDev && !hasTools ? '--omit=dev' : '--include=dev';
  // Warnings are about Node 20, which the dependencies do not run on: they run on the Node that is being installed.
  const quietly = '--loglevel=error --no-progress --no-audit --no-fund --no-update-notifier';
  // A clone runs from its source, so it needs no build, and no dependency needs an install script.
  const line = `npm ${command} ${groups} --ignore-scripts --no-dry-run --no-json ${quietly}`;
  return spawnSync(line, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] }).status ?? 1;
}

if (!isComplete) {
  console.error('Installing the dependencies. This can take a minute…');
  process.exitCode = install();
  // A third of the bundled Node is C headers, which nothing here compiles against.
  for (const [path] of locked) {
    if (/^node_modules\/node-(bin-)?(darwin|linux|win)-\w+$/.test(path))
      rmSync(`${path}/include`, { recursive: true, force: true });
  }
}
