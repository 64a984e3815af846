import type { Note } from '../../kernel/database/transaction.ts';
import type { Follower } from '../../kernel/services.ts';
import { has, membersOf } from '../bitset.ts';
import { withScratch } from '../scratch.ts';
import { TextIndex } from '../search/text-index.ts';
import { RecordIndex } from './record-index.ts';
import { Selection } from './selection.ts';
import type { Loader, Source } from './source.ts';
import { type Readers, TextColumns } from './text-columns.ts';

/** Other requests are answered between batches. */
const batchSize = 400;

/** A source's records in memory, as of one number in the change log. */
export class Replica<Context> {
  readonly index: RecordIndex;
  readonly text: TextIndex;
  readonly #source: Source<Context>;
  readonly #follower: Follower;
  /** Undefined until all records have been loaded. */
  seq: number | undefined;
  #textsUpTo = 0;
  #updating: Promise<void> | undefined;
  #indexing: Promise<void> | undefined;

  constructor(source: Source<Context>, follower: Follower, language: string, readers: Readers) {
    this.index = new RecordIndex(new TextColumns(readers));
    this.text = new TextIndex(language);
    this.#source = source;
    this.#follower = follower;
  }

  get hasText(): boolean {
    return this.#textsUpTo > 0;
  }

  /** Catches up, then runs the work at once, before anything else can change. Readers share the catching up. */
  async upTo<T>(head: number, needsText: boolean, context: Context, work: () => T): Promise<T> {
    const { readCommitted } = this.#follower;
    for (;;) {
      if (this.seq === undefined || this.seq < head) {
        this.#updating ??= readCommitted(() => this.#update(head, this.#source.load(context))).finally(() => {
          this.#updating = undefined;
        });
        await this.#updating;
      } else if (needsText && this.#textsUpTo < this.index.size) {
        this.#indexing ??= readCommitted(() => this.#indexTexts(this.#source.load(context))).finally(() => {
          this.#indexing = undefined;
        });
        await this.#indexing;
      } else return work();
    }
  }

  /** Runs the work on the records as the running transaction sees them, and leaves no trace of that. */
  async withUncommitted<T>(needsText: boolean, context: Context, work: () => T): Promise<T> {
    const follower = this.#follower;
    const loader = this.#source.load(context);
    const stale = new Set(withScratch(() => this.#idsTouchedBy(follower.unlogged())));
    for await (const ids of this.#staleIds(this.seq, await follower.head(), loader))
      for (const id of ids) stale.add(id);
    if (needsText)
      for (const slot of this.#slotsWithoutText(this.index.size)) stale.add(this.index.ids[slot] as string);

    const ids = [...stale];
    const records = ids.length > 0 ? await loader.records(ids) : [];
    const texts = ids.length > 0 && needsText ? await loader.texts(ids) : [];
    return this.index.whileReplaced(ids, records, () => {
      for (const text of texts) this.text.add(this.index.slotOf(text.id), text);
      return work();
    });
  }

  async #update(head: number, loader: Loader): Promise<void> {
    let isFirst = true;
    for await (const ids of this.#staleIds(this.seq, head, loader)) {
      if (!isFirst) await this.#follower.pause();
      isFirst = false;
      this.index.replace(ids, await loader.records(ids));
    }
    this.seq = head;
  }

  async #indexTexts(loader: Loader): Promise<void> {
    const { index } = this;
    for (let isFirst = true; this.#textsUpTo < index.size; isFirst = false) {
      if (!isFirst) await this.#follower.pause();
      const end = Math.min(this.#textsUpTo + batchSize, index.size);
      const slots = new Map(this.#slotsWithoutText(end).map((slot) => [index.ids[slot] as string, slot]));
      const texts = slots.size > 0 ? await loader.texts([...slots.keys()]) : [];
      for (const text of texts) this.text.add(slots.get(text.id), text);
      this.#textsUpTo = end;
    }
  }

  #slotsWithoutText(end: number): number[] {
    const slots: number[] = [];
    const { alive } = this.index;
    for (let slot = this.#textsUpTo; slot < end; slot++) if (has(alive, slot)) slots.push(slot);
    return slots;
  }

  /** In batches: the records that have changed between two numbers, or all of them. */
  async *#staleIds(seq: number | undefined, head: number, loader: Loader): AsyncGenerator<string[]> {
    const source = this.#source;
    if (seq === undefined) {
      for (let last: string | undefined = ''; last !== undefined; ) {
        const ids: string[] = await loader.idsAfter(last, batchSize);
        if (ids.length > 0) yield ids;
        last = ids[batchSize - 1];
      }
      return;
    }
    const types = [source.type, ...Object.keys(source.follows ?? {})];
    for (let after: number | undefined = seq; after !== undefined && after < head; ) {
      const changes = await this.#follower.between(after, head, types, batchSize);
      const ids = withScratch(() => this.#idsTouchedBy(changes));
      for (let start = 0; start < ids.length; start += batchSize) yield ids.slice(start, start + batchSize);
      after = changes[batchSize - 1]?.seq;
    }
  }

  #idsTouchedBy(changes: readonly Note[]): string[] {
    const { index } = this;
    const ids = [...Map.groupBy(changes, ({ type }) => type)].flatMap(([type, group]) => {
      const anyOf = group.map(({ id }) => id);
      const field = this.#source.follows?.[type];
      if (field === undefined) return type === this.#source.type ? anyOf : [];
      const { matches } = new Selection(index, index.alive, { records: [{ field, anyOf }] }, 0);
      return Array.from(membersOf(matches), (slot) => index.ids[slot] as string);
    });
    return [...new Set(ids)];
  }
}
