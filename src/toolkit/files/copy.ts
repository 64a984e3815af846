import type { Files, ListedFile } from '../../kernel/files.ts';

const concurrency = 4;

export interface Copied {
  files: number;
  bytes: number;
}

export const describeCopied = ({ files, bytes }: Copied): string =>
  `${files.toLocaleString('en')} ${files === 1 ? 'file' : 'files'}, ${bytes.toLocaleString('en')} bytes`;

/**
 * Copies the files that the target lacks, or holds in an older version, except those under the excluded prefixes.
 * It removes nothing, so it can be run again after a failure.
 */
export async function copyFiles(source: Files, target: Files, excluded: readonly string[] = []): Promise<Copied> {
  const held = new Map<string, ListedFile>();
  for await (const file of target.list('')) held.set(file.key, file);
  const copied = { files: 0, bytes: 0 };

  async function copy({ key, size, modifiedAt }: ListedFile): Promise<void> {
    const theirs = held.get(key);
    if (theirs?.size === size && theirs.modifiedAt >= modifiedAt) return;
    if (excluded.some((prefix) => key.startsWith(prefix))) return;
    const bytes = await source.read(key);
    // It was removed since it was listed.
    if (!bytes) return;
    // A folder keeps no content types, and whoever serves a file knows its type.
    await target.put(key, bytes, 'application/octet-stream');
    copied.files++;
    copied.bytes += bytes.length;
  }

  const listed = source.list('')[Symbol.asyncIterator]();
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    for (let next = await listed.next(); !next.done && failures.length === 0; next = await listed.next())
      await copy(next.value);
  }
  // Every worker is awaited, so that whoever cleans up after a failure does not race with a copy under way.
  await Promise.all(Array.from({ length: concurrency }, () => work().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
  return copied;
}
