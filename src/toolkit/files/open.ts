import { resolve } from 'node:path';
import { dialectOf } from '../../kernel/database/open.ts';
import type { Files } from '../../kernel/files.ts';
import { BucketFiles } from './bucket.ts';
import { FolderFiles } from './folder.ts';
import { MemoryFiles } from './memory.ts';
import { S3Client } from './s3-client.ts';
import type { FilesSettings } from './settings.ts';

export type FilesConfig = FilesSettings & { readonly database: string };

/** Each SQLite file has a folder of its own, so two stores side by side cannot remove each other's files. */
export const folderBeside = (sqliteFile: string): string => `${sqliteFile}.files`;

/** Where the files are when there is no bucket. */
export function folderOf({ database, filesFolder }: FilesConfig): string {
  return resolve(filesFolder ?? (dialectOf(database) === 'sqlite' ? folderBeside(database) : 'data/files'));
}

export const placeOfFiles = (config: FilesConfig): string =>
  config.s3Bucket ? `the bucket ${config.s3Bucket}` : `the folder ${folderOf(config)}`;

/** PostgreSQL invites several instances, and a folder is not shared between machines. */
export function warningAboutFiles(config: FilesConfig): string | undefined {
  if (dialectOf(config.database) !== 'postgres' || config.s3Bucket || config.filesFolder) return undefined;
  return `Files are kept in ${placeOfFiles(config)}, not in PostgreSQL. Several instances need a bucket: set SHELFLINE_S3_BUCKET. For one instance, SHELFLINE_FILES_FOLDER chooses the folder.`;
}

/** It touches neither the disk nor the network until a file is asked for. */
export function openFiles(config: FilesConfig): Files {
  if (config.s3Bucket) return new BucketFiles(new S3Client(config), config.s3Prefix);
  if (config.database === ':memory:' && !config.filesFolder) return new MemoryFiles();
  return new FolderFiles(folderOf(config));
}
