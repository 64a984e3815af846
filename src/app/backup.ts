import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { backUp } from '../kernel/database/backup.ts';
import { type Copied, copyFiles } from '../toolkit/files/copy.ts';
import { FolderFiles } from '../toolkit/files/folder.ts';
import { type FilesConfig, folderBeside, folderOf, openFiles } from '../toolkit/files/open.ts';

/** A copy into the folder that is being copied would never end. */
function assertApart(config: FilesConfig, folder: string): void {
  const [ours, theirs] = [folderOf(config) + sep, resolve(folder) + sep];
  if (!config.s3Bucket && (ours.startsWith(theirs) || theirs.startsWith(ours)))
    throw new Error(`${folder} overlaps the store's own folder of files, ${folderOf(config)}`);
}

/** Adds the store's files to a folder, which may hold an earlier backup of them. */
export async function backUpFiles(config: FilesConfig, folder: string, excluded: readonly string[]): Promise<Copied> {
  assertApart(config, folder);
  return copyFiles(openFiles(config), new FolderFiles(folder), excluded);
}

export async function restoreFiles(config: FilesConfig, folder: string): Promise<Copied> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`There is no folder at ${folder}`);
  assertApart(config, folder);
  return copyFiles(new FolderFiles(folder), openFiles(config));
}

/**
 * Writes a SQLite store to a file, and its files, if it has any, to the folder beside that, so the backup is itself a
 * store that can be opened. The SQLite file appears last: a backup that has it is whole.
 */
export async function backUpWithFiles(config: FilesConfig, file: string, excluded: readonly string[]) {
  const folder = folderBeside(file);
  const copied = { files: 0, bytes: 0 };
  const size = await backUp(config.database, file, {
    folder,
    async fill(partial, takeSnapshot) {
      // A file is put before the record that names it, so the pass after the snapshot finds every new one.
      // The pass before it saves those that are removed while the backup runs.
      await backUpFiles(config, partial, excluded);
      await takeSnapshot();
      await backUpFiles(config, partial, excluded);
      for await (const { size } of new FolderFiles(partial).list('')) {
        copied.files++;
        copied.bytes += size;
      }
    },
  });
  return { size, folder, copied };
}
