import { once } from 'node:events';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';

const isSkipped = (path: string) =>
  /^(dist|coverage|tests?)(\/|$)|(^|\/)(node_modules(\/|$)|\.)|\.(test|spec)\.\w+$/.test(path);
const isCode = (path: string) => /\.[cm]?[jt]s$/.test(path);
const settingsFiles = ['.env', 'package.json'];

export interface Watcher {
  /** Watches one more file, wherever it is. */
  add(file: string): void;
  close(): Promise<void>;
}

/** Watches the working directory's code and settings. Paths are given relative to it. */
export async function watchProject(
  onChange: (path: string) => void,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  const nameOf = (path: string) => relative('.', path).replaceAll(sep, '/');
  const options = { ignoreInitial: true, ignorePermissionErrors: true };
  const project = watch('.', {
    ...options,
    ignored(path, stats) {
      const name = nameOf(path);
      return !settingsFiles.includes(name) && (isSkipped(name) || (stats?.isFile() === true && !isCode(name)));
    },
  });
  const others = watch([], options);
  const added = new Set<string>();
  for (const watcher of [project, others]) {
    watcher.on('error', onError);
    for (const event of ['add', 'change', 'unlink'] as const)
      watcher.on(event, (path: string) => onChange(nameOf(path)));
  }
  await once(project, 'ready');

  return {
    add(file) {
      const name = nameOf(file);
      if (added.has(file) || (isCode(name) && !isSkipped(name))) return;
      added.add(file);
      others.add(file);
    },
    close: async () => void (await Promise.all([project.close(), others.close()])),
  };
}
