import { fork } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { packageRoot } from '../../kernel/package.ts';
import { stopRequested } from '../signals.ts';
import { readable } from './readable-log.ts';
import { watchProject } from './watcher.ts';

/** An editor or a generator writes several files at once, which should cause one restart. */
const quietMs = 100;
/** How long a server gets to stop before it is killed: the code under work may hang. */
const graceMs = 3000;

interface ServerEvents {
  imported(file: string): void;
  listening(): void;
}

/** Runs `serve` in a process of its own, and returns the function that stops it. */
function startServer(flags: readonly string[], events: ServerEvents): () => Promise<void> {
  const child = fork(join(packageRoot, 'bin/shelfline.js'), ['serve', ...flags], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    // A launched server stops when its channel closes, so it does not outlive this process.
    env: { ...process.env, SHELFLINE_LAUNCHED: '1', SHELFLINE_WATCHED: '1' },
  });
  let isStopping = false;
  const exited = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));

  child.on('error', (error) => console.error('shelfline:', error.message));
  child.on('message', (message: { imported?: unknown } | null) => {
    if (typeof message?.imported === 'string') events.imported(message.imported);
  });
  child.on('close', () => {
    if (!isStopping) console.error('The server has stopped. It will start again when a file changes.');
  });
  if (child.stdout && child.stderr) {
    createInterface(child.stderr).on('line', (line) => console.error(readable(line)));
    createInterface(child.stdout).on('line', (line) => {
      if (line.startsWith('Shelfline is listening')) events.listening();
      console.log(line);
    });
  }

  return async () => {
    isStopping = true;
    child.kill('SIGTERM');
    const kill = setTimeout(() => child.kill('SIGKILL'), graceMs);
    await exited;
    clearTimeout(kill);
  };
}

/** Keeps a server running on the latest code until a signal comes. It loads none of that code, so no error there ends it. */
export async function supervise({ demo }: { readonly demo: boolean }): Promise<void> {
  const signal = stopRequested();
  const changed = new Set<string>();
  let flags = demo ? ['--demo'] : [];
  let restarts = Promise.resolve();
  let quiet: NodeJS.Timeout | undefined;
  let isEnding = false;

  const start = () =>
    startServer(flags, {
      imported(file) {
        if (!isEnding) watcher.add(file);
      },
      listening() {
        flags = [];
      },
    });

  async function restart(): Promise<void> {
    const [first] = changed;
    if (!first) return;
    console.error(`Restarting: ${first}${changed.size > 1 ? ` and ${changed.size - 1} more` : ''} changed.`);
    await stopServer();
    changed.clear();
    if (!isEnding) stopServer = start();
  }

  const watcher = await watchProject(
    (path) => {
      changed.add(path);
      clearTimeout(quiet);
      quiet = setTimeout(() => {
        restarts = restarts.then(restart);
      }, quietMs);
    },
    (error) => console.error(`Some changes may go unnoticed: ${error}`),
  );
  let stopServer = start();

  await signal;
  isEnding = true;
  await watcher.close();
  clearTimeout(quiet);
  await restarts;
  await stopServer();
}
