import type { Logger } from 'pino';
import { SearchSynonyms } from 'shelfline/contracts';
import type { ReadContext } from '../../kernel/context.ts';
import { Follower, Log, type Service, Shop, service } from '../../kernel/services.ts';
import { withScratch } from '../scratch.ts';
import { Replica, type Source } from './replica.ts';
import { type Scope, type Searches, View } from './view.ts';

type Basics = Pick<ReadContext, 'now' | 'gather'>;

/** A replica is loaded afresh once its dead slots outnumber its live ones by this many. */
const spareSlots = 2000;

/** Answers lists, counts, facets and searches from memory, with ids. The database stays the only truth. */
export class ReadModel<Context> {
  readonly #follower: Follower;
  readonly #log: Logger;
  readonly #newReplica: () => Replica<Context>;
  #replica: Replica<Context> | undefined;
  #isReloading = false;

  constructor(source: Source<Context>, follower: Follower, language: string, log: Logger) {
    this.#follower = follower;
    this.#log = log;
    this.#newReplica = () => new Replica(source, follower, language);
  }

  /** The work sees every committed write, and those of the running transaction. It must not be asynchronous. */
  async read<T>(
    context: Context & Basics,
    { q, search, ...scope }: Scope & Searches,
    work: (view: View) => T,
  ): Promise<T> {
    const follower = this.#follower;
    const needsText = Boolean(q || search);
    const synonyms = q ? await context.gather(SearchSynonyms, {}) : [];
    const now = Date.parse(context.now());
    const answerFrom = (replica: Replica<Context>) => () =>
      withScratch(() =>
        work(new View(replica.index, scope, now, needsText ? { q, search, synonyms, index: replica.text } : undefined)),
      );

    if (!follower.isInTransaction) return this.#whenCurrent(needsText, context, (replica) => answerFrom(replica)());
    if (follower.seesCommitted)
      await follower.readCommitted(() => this.#whenCurrent(needsText, context, () => undefined));
    const replica = this.#replica?.seq === undefined ? this.#newReplica() : this.#replica;
    return follower.readHere(() => replica.withUncommitted(needsText, context, answerFrom(replica)));
  }

  /** Starts to load the records and their text, so that the first reader need not wait for all of that. */
  warmUp(context: Context): void {
    void this.#inBackground(() => this.#whenCurrent(true, context, () => undefined));
  }

  async #whenCurrent<T>(needsText: boolean, context: Context, work: (replica: Replica<Context>) => T): Promise<T> {
    const known = this.#replica?.seq ?? 0;
    const head = await this.#follower.head();
    // The log goes back only when the database is restored from a backup.
    if (!this.#replica || head < known) this.#replica = this.#newReplica();
    const replica = this.#replica;
    if (replica.index.deadSlots * 2 > replica.index.size + spareSlots)
      void this.#reload(head, replica.hasText, context);
    return replica.upTo(head, needsText, context, () => work(replica));
  }

  async #reload(head: number, withText: boolean, context: Context): Promise<void> {
    if (this.#isReloading) return;
    this.#isReloading = true;
    const fresh = this.#newReplica();
    await this.#inBackground(() =>
      fresh.upTo(head, withText, context, () => {
        this.#replica = fresh;
      }),
    );
    this.#isReloading = false;
  }

  #inBackground(work: () => Promise<void>): Promise<void> {
    return this.#follower.readCommitted(work).catch((error: unknown) => {
      if (!this.#follower.signal.aborted) this.#log.warn({ err: error }, 'a read model could not be loaded');
    });
  }
}

/** Declares a domain's read model, as one of its services. Its source is asked as the system. */
export function defineReadModel<Context>(source: Source<Context>): Service<ReadModel<Context>> {
  return service(
    `ReadModel ${source.type}`,
    { follower: Follower, shop: Shop, log: Log },
    ({ follower, shop, log }) => new ReadModel(source, follower, shop.language, log),
  );
}
