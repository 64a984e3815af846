import type { Readable } from 'node:stream';

export interface OpenFile {
  readonly size: number;
  /** Read it to its end or destroy it, since it holds a file descriptor or a connection. */
  readonly stream: Readable;
}

export interface ListedFile {
  readonly key: string;
  readonly size: number;
  /** When it was last put, by the clock of the disk or the bucket. */
  readonly modifiedAt: Date;
}

/**
 * Files by key, in a folder or a bucket. They are no part of a transaction, so put a file before the record that names it.
 * A key is names joined by slashes, such as `notes/scans/1.pdf`. A name has ASCII letters, digits, `_`, `-` and `.`,
 * and does not start with a dot.
 */
export interface Files {
  /** The file appears whole or not at all, replaces any of that key, and is durable when this resolves. */
  put(key: string, bytes: Uint8Array, contentType: string): Promise<void>;
  get(key: string): Promise<OpenFile | undefined>;
  read(key: string): Promise<Buffer | undefined>;
  has(key: string): Promise<boolean>;
  /** Removing a file that is not there is no error. */
  remove(key: string): Promise<void>;
  /** The files whose keys start with the prefix, in no set order. */
  list(prefix: string): AsyncIterable<ListedFile>;
}
