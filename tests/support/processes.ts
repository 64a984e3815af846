import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const repository = resolve(import.meta.dirname, '../..');
export const launcher = resolve(repository, 'bin/shelfline.js');

/**
 * The built package starts three times as fast as the source, so it runs wherever `SHELFLINE_TEST_BUILD` gives one.
 * A folder with code of its own imports the source, and needs a server that shares those modules.
 */
export function launcherFor(cwd = repository) {
  const build = process.env.SHELFLINE_TEST_BUILD;
  const hasCode = readdirSync(cwd).some((name) => /^(node_modules$|shelfline\.config\.)/.test(name));
  return build && !hasCode ? resolve(build, 'bin/shelfline.js') : launcher;
}

/** The environment without the developer's own settings, and without npm's word on the script that runs the tests. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(SHELFLINE_|VITEST|NODE_ENV$|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);

/**
 * Starts a program, which is killed when the test ends; with `group`, so is all that it started.
 * `ended` gives its status and all its output.
 */
export function launch(program, args, { cwd, env = {}, group = false }) {
  const child = spawn(program, args, {
    cwd,
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: group,
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  onTestFinished(async () => {
    if (group && child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

export const shelfline = (args, { node = process.execPath, cwd, bin = launcherFor(cwd), ...options }) =>
  launch(node, [bin, ...args], { cwd, ...options }).ended;

/** Resolves with a launched server's URL once it listens. */
export function listening({ child, output, ended }) {
  return new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /listening on (http:\/\/[^/]+)/.exec(output.stdout);
      if (found) resolve(found[1]);
    });
    ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
}

/** Starts a server on a free port, and resolves once it listens. */
export async function serve({ args = [], node = process.execPath, cwd, bin = launcherFor(cwd), env = {} }) {
  const running = launch(node, [bin, 'serve', ...args], { cwd, env: { SHELFLINE_PORT: '0', ...env } });
  return {
    ...running,
    url: await listening(running),
    stop(signal = 'SIGTERM') {
      running.child.kill(signal);
      return running.ended;
    },
  };
}
