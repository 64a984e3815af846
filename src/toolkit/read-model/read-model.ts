import type { Logger } from 'pino';
import { type AttachedField, SearchSynonyms } from 'shelfline/contracts';
import type { Attachments } from '../../kernel/attribute.ts';
import type { ReadContext } from '../../kernel/context.ts';
import { Attached, Follower, Log, type Service, Shop, service } from '../../kernel/services.ts';
import { withScratch } from '../scratch.ts';
import { AttachedColumns, isIndexed, withAttached } from './attached.ts';
import { Replica } from './replica.ts';
import type { Source } from './source.ts';
import { type Scope, type Searches, View } from './view.ts';

type Basics = Pick<ReadContext, 'now' | 'gather' | 'perspective'>;

interface Parts {
  readonly follower: Follower;
  readonly attachments: Attachments;
  readonly shop: Shop;
  readonly log: Logger;
  readonly isTranslated?: boolean;
}

/** The attached fields that a replica holds. A change to them takes a new replica. */
interface Layout {
  readonly fields: readonly AttachedField[];
  readonly key: string;
}

/** A replica is loaded afresh once its dead slots outnumber its live ones by this many. */
const spareSlots = 2000;

const manyRecords = 2000;

/** Answers lists, counts, facets and searches from memory, with ids. The database stays the only truth. */
export class ReadModel<Context> {
  readonly #source: Source<Context>;
  readonly #parts: Parts;
  readonly #translated = new Map<string, ReadModel<Context>>();
  #current: { readonly key: string; replica: Replica<Context>; isReloading?: boolean } | undefined;

  constructor(source: Source<Context>, parts: Parts) {
    this.#source = source;
    this.#parts = parts;
  }

  /** The work sees every committed write, and those of the running transaction. It must not be asynchronous. */
  read<T>(context: Context & Basics, asked: Scope & Searches, work: (view: View) => T): Promise<T> {
    return this.#in(context.perspective.locale).#read(context, asked, work);
  }

  /** Each language has a model of its own, which is loaded in that perspective when it is first read. */
  #in(locale: string | undefined): ReadModel<Context> {
    const { follower, shop } = this.#parts;
    if (locale === undefined || locale === shop.language) return this;
    const model =
      this.#translated.get(locale) ??
      new ReadModel(this.#source, {
        ...this.#parts,
        follower: follower.within({ locale }),
        shop: { ...shop, language: locale },
        isTranslated: true,
      });
    this.#translated.set(locale, model);
    return model;
  }

  async #read<T>(
    context: Context & Basics,
    { q, search, ...scope }: Scope & Searches,
    work: (view: View) => T,
  ): Promise<T> {
    const { follower, attachments } = this.#parts;
    const needsText = Boolean(q || search);
    const synonyms = q ? await context.gather(SearchSynonyms, {}) : [];
    const layout = await follower.readHere(() => this.#layout());
    const readable = layout.fields.filter((field) => attachments.canLoad(this.#source.type, field));
    const attached = new AttachedColumns(readable, scope.isStaff);
    const now = Date.parse(context.now());
    const reader = { ...scope, locale: context.perspective.locale };
    const answerFrom = ({ index, text }: Replica<Context>) =>
      withScratch(() =>
        work(new View(index, reader, attached, now, needsText ? { q, search, synonyms, index: text } : undefined)),
      );

    if (!follower.isInTransaction) return this.#whenCurrent(layout, needsText, context, answerFrom);
    if (follower.seesCommitted) await follower.readCommitted(() => this.#catchUp(needsText, context));
    const current = this.#current;
    const replica =
      current?.key === layout.key && current.replica.seq !== undefined ? current.replica : this.#newReplica(layout);
    return follower.readHere(() => replica.withUncommitted(needsText, context, () => answerFrom(replica)));
  }

  /** Starts to load the records and their text, so that the first reader need not wait for all of that. */
  warmUp(context: Context): void {
    void this.#inBackground(async () => {
      await this.#catchUp(true, context);
      // Loading leaves more garbage than data, and an idle process is slow to give that back. The launcher exposes `gc`.
      if ((this.#current?.replica.index.size ?? 0) > manyRecords)
        globalThis.gc?.({ type: 'major', flavor: 'last-resort' });
    });
  }

  async #layout(): Promise<Layout> {
    const fields = (await this.#parts.attachments.fields(this.#source.type)).filter(isIndexed);
    const key = fields
      .map((field) => [field.name, field.kind, field.filterable, field.searchable, field.public])
      .join();
    return { fields, key };
  }

  #newReplica({ fields }: Layout): Replica<Context> {
    const { follower, attachments, shop, isTranslated } = this.#parts;
    const readers = { withLocale: isTranslated || shop.locales.length > 0, without: !isTranslated };
    const source = this.#source;
    const load = (context: Context) => withAttached(source.load(context), source.type, fields, attachments);
    return new Replica({ ...source, load }, follower, shop.language, readers);
  }

  async #catchUp(needsText: boolean, context: Context): Promise<void> {
    await this.#whenCurrent(await this.#layout(), needsText, context, () => undefined);
  }

  async #whenCurrent<T>(
    layout: Layout,
    needsText: boolean,
    context: Context,
    work: (replica: Replica<Context>) => T,
  ): Promise<T> {
    const known = this.#current?.replica.seq ?? 0;
    const head = await this.#parts.follower.head();
    // The log goes back only when the database is restored from a backup.
    if (this.#current?.key !== layout.key || head < known)
      this.#current = { key: layout.key, replica: this.#newReplica(layout) };
    const current = this.#current;
    const { replica } = current;
    if (!current.isReloading && replica.index.deadSlots * 2 > replica.index.size + spareSlots) {
      const fresh = this.#newReplica(layout);
      current.isReloading = true;
      void this.#inBackground(() =>
        fresh.upTo(head, replica.hasText, context, () => Object.assign(current, { replica: fresh })),
      ).then(() => {
        current.isReloading = false;
      });
    }
    return replica.upTo(head, needsText, context, () => work(replica));
  }

  async #inBackground(work: () => Promise<unknown>): Promise<void> {
    const { follower, log } = this.#parts;
    await follower.readCommitted(work).catch((error: unknown) => {
      if (!follower.signal.aborted) log.warn({ err: error }, 'a read model could not be loaded');
    });
  }
}

/** Declares a domain's read model, as one of its services. Its source is asked as the system. */
export function defineReadModel<Context>(source: Source<Context>): Service<ReadModel<Context>> {
  const needs = { follower: Follower, attachments: Attached, shop: Shop, log: Log };
  return service(`ReadModel ${source.type}`, needs, (parts) => new ReadModel(source, parts));
}
