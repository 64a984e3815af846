import { dialectOf } from '../../kernel/database/open.ts';
import type { Files } from '../../kernel/files.ts';
import { FolderFiles } from './folder.ts';
import { MemoryFiles } from './memory.ts';

export interface FilesConfig {
  readonly database: string;
  readonly filesFolder?: string | undefined;
}

/** Each SQLite file has a folder of its own, so two stores side by side cannot remove each other's files. */
export const folderBeside = (sqliteFile: string): string => `${sqliteFile}.files`;

export function folderOf({ database, filesFolder }: FilesConfig): string {
  return filesFolder ?? (dialectOf(database) === 'sqlite' ? folderBeside(database) : 'data/files');
}

/** It touches neither the disk nor the network until a file is asked for. */
export function openFiles(config: FilesConfig): Files {
  if (config.database === ':memory:' && !config.filesFolder) return new MemoryFiles();
  return new FolderFiles(folderOf(config));
}
