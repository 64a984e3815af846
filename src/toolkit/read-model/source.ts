import type { RecordText } from '../search/text-index.ts';
import type { IndexedRecord } from './record-index.ts';

/** Where a read model's records come from. Deleted records are included, so that they can be listed too. */
export interface Source<Context> {
  /** The records' type in the change log. */
  readonly type: string;
  /** Other types in the change log, each with the keyword field that holds its ids. Their changes reload the records that have them. */
  readonly follows?: Readonly<Record<string, string>>;
  /**
   * Makes a loader for one round of loading. What it caches is fresh enough for that round. It runs once for each
   * language that is read, so give the rows to the context's `show` before indexing their texts.
   */
  load(context: Context): Loader;
}

export interface Loader {
  /** The next ids in order, starting after an empty text. */
  idsAfter(id: string, limit: number): Promise<string[]>;
  records(ids: readonly string[]): Promise<IndexedRecord[]>;
  /** Asked only once somebody searches. */
  texts(ids: readonly string[]): Promise<RecordText[]>;
}
