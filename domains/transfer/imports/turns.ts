import { service } from 'shelfline';
import type { ImportProgress } from 'shelfline/contracts';

/** Runs this process's imports one at a time, in the order of their coming. */
export class ImportTurns {
  /** By import. It cannot be stored: while an import saves it holds the write lock, and nobody sees its writes. */
  readonly progress = new Map<string, ImportProgress>();
  #last: Promise<unknown> = Promise.resolve();

  take(id: string, work: () => Promise<void>): Promise<void> {
    const done = this.#last.then(work).finally(() => this.progress.delete(id));
    this.#last = done.catch(() => undefined);
    return done;
  }
}

export const Turns = service('ImportTurns', {}, () => new ImportTurns());
