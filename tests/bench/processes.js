import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, openSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { isSmokeTest } from './figures.js';

export const repository = join(import.meta.dirname, '../..');
export const scratch = mkdtempSync(join(tmpdir(), 'shelfline-bench-'));
export const adminKey = 'a-key-for-the-benchmark-alone';

/** The machine's own Node, and not the one that npm scripts find in node_modules. */
export const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
export const systemNode = execFileSync('node', ['-p', 'process.execPath'], { env: { PATH }, encoding: 'utf8' }).trim();

const running = new Set();
process.on('exit', () => {
  for (const child of running) child.kill();
  rmSync(scratch, { recursive: true, force: true });
});
process.on('SIGINT', () => process.exit(130));

/** Its log goes to a file, as a service's would. */
export function launch(node, args, env = {}, cwd = scratch) {
  const log = join(scratch, 'log');
  const started = performance.now();
  const child = spawn(node, args, { cwd, env: { PATH, ...env }, stdio: ['ignore', 'pipe', openSync(log, 'w')] });
  running.add(child);
  let output = '';
  child.stdout.on('data', (text) => {
    output += text;
  });
  const ended = once(child, 'close').then(([status]) => {
    running.delete(child);
    if (status && !child.killed)
      throw new Error(`${args.join(' ')} failed:\n${output}${readFileSync(log, 'utf8').slice(-2000)}`);
    return { output, seconds: (performance.now() - started) / 1000 };
  });
  return { child, started, ended, outputSoFar: () => output };
}

const familyOf = (pid) => [
  pid,
  ...readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).flatMap(familyOf),
];

/** Resolves once the server says where it listens. Its memory is that of all its processes, in MB. */
export async function startServer(node, args, env) {
  const { child, started, ended, outputSoFar } = launch(node, args, env);
  let url;
  while (!url) {
    await Promise.race([once(child.stdout, 'data'), ended.then(() => Promise.reject(new Error('The server ended')))]);
    url = /listening on (http:\/\/[^/\s]+)/.exec(outputSoFar())?.[1];
  }
  const memory = (field) =>
    familyOf(child.pid).reduce(
      (sum, pid) =>
        sum + Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 0.001024,
      0,
    );
  return {
    url,
    startSeconds: (performance.now() - started) / 1000,
    residentMb: () => memory('VmRSS'),
    peakMb: () => memory('VmHWM'),
    stop: () => child.kill() && ended,
  };
}

let packaged;

/** The folder of Shelfline as it is installed: built, and with no source. */
export function builtPackage() {
  if (packaged) return packaged;
  packaged = join(scratch, 'shelfline');
  const [program, ...args] = isSmokeTest
    ? [process.execPath, 'scripts/build-server.ts']
    : ['npm', 'run', '--silent', 'build'];
  execFileSync(program, args, { cwd: repository, stdio: 'inherit' });
  for (const name of ['bin', 'dist', 'package.json'])
    cpSync(join(repository, name), join(packaged, name), { recursive: true });
  symlinkSync(join(repository, 'node_modules'), join(packaged, 'node_modules'));
  return packaged;
}

/** Default settings and all domains, through the launcher. Only the rate limit is lifted. */
export function shelflineOn(store, more = {}) {
  const launcher = join(builtPackage(), 'bin/shelfline.js');
  const env = {
    SHELFLINE_DATABASE: store,
    SHELFLINE_PORT: '0',
    SHELFLINE_RATE_LIMIT: '0',
    SHELFLINE_ADMIN_KEY: adminKey,
    ...more,
  };
  return {
    serve: () => startServer(systemNode, [launcher, 'serve'], env),
    async import(file) {
      const { output, seconds } = await launch(systemNode, [launcher, 'import', file, '--json'], env).ended;
      return { report: JSON.parse(output), seconds };
    },
  };
}

/** Resolves when the server has delivered every stored event, with the seconds that it took. */
export async function settled({ url }, pollMs = 500) {
  const started = performance.now();
  const waiting = async () =>
    /^shelfline_outbox_waiting\S* [1-9]/m.test(
      await (await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${adminKey}` } })).text(),
    );
  while (await waiting()) await new Promise((resolve) => setTimeout(resolve, pollMs));
  return (performance.now() - started) / 1000;
}
