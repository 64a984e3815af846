import { existsSync, readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The modules under the `handlers` folder beside a manifest, in the order of their paths on every system. */
export function handlerFilesOf(manifest: string): string[] {
  const folder = join(dirname(manifest), 'handlers');
  if (!existsSync(folder)) throw new Error(`${manifest} imports its handlers, but there is no folder ${folder}`);
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.m?[jt]s$/.test(path) && !/(^|\/)\.|\.(d|test|spec)\.\w+$/.test(path));
  // Where a compiler has written its output beside the source, the manifest's own ending picks one of the two.
  const twinOf = (path: string) => path.replace(/\.\w+$/, extname(manifest));
  return paths
    .filter((path) => twinOf(path) === path || !paths.includes(twinOf(path)))
    .sort()
    .map((path) => join(folder, path));
}

/**
 * Imports every file in the `handlers` folder beside a manifest, for its `useCases`:
 * `await importHandlers(import.meta.url, (file) => import(file))`.
 *
 * The manifest does the importing, so that whichever loader has it loads its handlers too. Under vitest that may be
 * Vite, while Node loads Shelfline, and the handlers would otherwise get a second copy of the domain's entities.
 */
export function importHandlers(manifestUrl: string, load: (file: string) => Promise<object>): Promise<object[]> {
  return Promise.all(
    handlerFilesOf(fileURLToPath(manifestUrl)).map(async (file) => {
      const module = await load(pathToFileURL(file).href);
      if (Object.keys(module).length === 0) throw new Error(`${file} exports nothing. Export its handler.`);
      return module;
    }),
  );
}
