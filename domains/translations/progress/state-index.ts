import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { AnyRecord, Follower, Records } from 'shelfline';
import type { TranslationState } from 'shelfline/contracts';
import { keyOf, keysFor, type Source } from '../phrases/phrase.ts';
import { phraseType, recordEntries, type Stores, sourcesIn } from './entries.ts';
import { idOfKey } from './ids.ts';

const changesPerStep = 500;

/** The state of one text of a record or phrase. */
export interface Slot {
  readonly field: string;
  readonly locale: string;
  readonly state: TranslationState;
}

/** A record's id or a phrase's key, with its slots. */
type Slots = [key: string, slots: readonly Slot[]];

interface UsedPhrase {
  readonly source: Source;
  readonly keys: readonly string[];
  /** How many records of each type use it. */
  readonly uses: Record<string, number>;
}

interface Section {
  /** The names of the fields that it was loaded with. */
  readonly layout: string;
  readonly slots: SortedMap<readonly Slot[]>;
  readonly phrases: Map<string, readonly UsedPhrase[]>;
}

export interface IndexNeeds extends Stores {
  readonly records: Records;
  readonly follower: Follower;
}

/** Sorts its keys when it is next read after they changed. */
class SortedMap<Value> extends Map<string, Value> {
  #sorted: [string, Value][] | undefined;

  override set(key: string, value: Value): this {
    this.#sorted = undefined;
    return super.set(key, value);
  }

  override delete(key: string): boolean {
    this.#sorted = undefined;
    return super.delete(key);
  }

  get sorted(): readonly [string, Value][] {
    this.#sorted ??= [...this].sort(([a], [b]) => (a < b ? -1 : 1));
    return this.#sorted;
  }
}

/**
 * The state of every text, without the texts. It scans each type once and then follows the change log, so a list reads
 * only its page from the store, however few texts match.
 */
export class StateIndex {
  readonly #needs: IndexNeeds;
  readonly #sections = new Map<string, Section>();
  readonly #used = new SortedMap<UsedPhrase>();
  readonly #usedById = new Map<string, UsedPhrase>();
  readonly #stored = new Map<string, { key: string; locale: string }>();
  readonly #localesOfKey = new Map<string, string[]>();
  /** Most records have the same states, and share one list of them. */
  readonly #shared = new Map<string, readonly Slot[]>();
  /** What `phrases` gave for some types, until a phrase or its use changes. */
  readonly #phraseSlots = new Map<string, readonly Slots[]>();
  #seq: number | undefined;
  #updating: Promise<void> | undefined;

  constructor(needs: IndexNeeds) {
    this.#needs = needs;
  }

  /** The index with every committed write in it. Readers share the catching up. */
  async current(): Promise<StateIndex> {
    const { follower } = this.#needs;
    if (!follower.seesCommitted) {
      const own = new StateIndex(this.#needs);
      await follower.readHere(() => own.#update());
      return own;
    }
    const head = await follower.readCommitted(() => follower.head());
    while (this.#updating || this.#seq === undefined || this.#seq < head) {
      this.#updating ??= follower
        .readCommitted(() => this.#update())
        .finally(() => {
          this.#updating = undefined;
        });
      await this.#updating;
    }
    return this;
  }

  /** The slots of a type's records, in the order of their ids. */
  records(type: string): readonly Slots[] {
    return this.#sections.get(type)?.slots.sorted ?? [];
  }

  /** The slots of the phrases that these types use, in the order of their keys. */
  phrases(types: readonly string[]): readonly Slots[] {
    const slots = this.#phraseSlots.get(types.join()) ?? [...this.#slotsOfPhrases(types)];
    this.#phraseSlots.set(types.join(), slots);
    return slots;
  }

  *#slotsOfPhrases(types: readonly string[]): Generator<Slots> {
    const { languages } = this.#needs;
    const readers = languages.others.map((locale) => ({
      locale,
      fallbacks: languages.fallbacksOf(locale),
      inheritsOriginal: languages.inheritsOriginal(locale),
    }));
    const known = new Map<string, readonly Slot[]>();
    for (const [key, { source, keys, uses }] of this.#used.sorted) {
      if (!types.some((type) => uses[type])) continue;
      const locales = keys.flatMap((one) => this.#localesOfKey.get(one) ?? []);
      const signature = `${source.kind} ${locales}`;
      const slots =
        known.get(signature) ??
        readers.map(({ locale, fallbacks, inheritsOriginal }): Slot => {
          const isTranslated = inheritsOriginal || fallbacks.some((from) => locales.includes(from));
          return { field: source.kind, locale, state: isTranslated ? 'translated' : 'missing' };
        });
      known.set(signature, slots);
      yield [key, slots];
    }
  }

  /** The phrase with this id, if one of these types uses it. */
  source(id: string, types: readonly string[]): Source | undefined {
    const used = this.#usedById.get(id);
    return types.some((type) => used?.uses[type]) ? used?.source : undefined;
  }

  async #update(): Promise<void> {
    const { follower, fields, records, phrases } = this.#needs;
    const head = await follower.head();
    if (this.#seq === undefined) this.#store([...this.#stored.keys()], await phrases.keysOf());
    for await (const ids of this.#changed(phraseType, head)) this.#store(ids, await phrases.keysOf(ids));

    for (const type of fields.types) {
      const layout = (await fields.all(type)).map(({ name }) => name).join();
      const section = this.#sections.get(type);
      if (this.#seq === undefined || section?.layout !== layout) await this.#scan(type, layout);
      else
        for await (const ids of this.#changed(type, head))
          await this.#replace(type, section, ids, await records.byIds(type, ids));
    }
    this.#seq = head;
  }

  async *#changed(type: string, head: number): AsyncGenerator<string[]> {
    for (let after = this.#seq; after !== undefined; ) {
      const changes = await this.#needs.follower.between(after, head, [type], changesPerStep);
      if (changes.length > 0) yield changes.map(({ id }) => id);
      after = changes[changesPerStep - 1]?.seq;
      if (after !== undefined) await this.#pause();
    }
  }

  async #scan(type: string, layout: string): Promise<void> {
    const old = this.#sections.get(type);
    if (old) await this.#replace(type, old, [...old.phrases.keys()], []);
    // It has no layout until it is whole, so a scan that fails is made again.
    const section: Section = { layout: '?', slots: new SortedMap(), phrases: new Map() };
    this.#sections.set(type, section);
    for (let after: string | null = ''; after !== null; await this.#pause()) {
      const { items, next } = await this.#needs.records.scan(type, { after });
      const ids = items.map(({ id }) => id);
      await this.#replace(type, section, ids, items);
      after = next;
    }
    this.#sections.set(type, { ...section, layout });
  }

  async #replace(type: string, section: Section, ids: readonly string[], records: readonly AnyRecord[]): Promise<void> {
    const entries = await recordEntries(type, records, this.#needs.languages.others, this.#needs);
    const released = ids.flatMap((id) => section.phrases.get(id) ?? []);
    for (const id of ids) {
      section.slots.delete(id);
      section.phrases.delete(id);
    }
    for (const [id, own] of Map.groupBy(entries, ({ recordId }) => recordId)) {
      const signature = own.map(({ field, locale, state }) => `${field} ${locale} ${state}`).join();
      const slots = this.#shared.get(signature) ?? own.map(({ field, locale, state }) => ({ field, locale, state }));
      this.#shared.set(signature, slots);
      section.slots.set(id, slots);
    }
    for (const record of records) {
      const used = sourcesIn(type, [record], this.#needs).map((source) => this.#use(type, source));
      if (used.length > 0) section.phrases.set(record.id, used);
    }
    for (const used of released) this.#release(type, used);
  }

  #use(type: string, source: Source): UsedPhrase {
    const key = keyOf(source);
    let used = this.#used.get(key);
    if (!used) {
      used = { source, keys: keysFor(source), uses: {} };
      this.#used.set(key, used);
      this.#usedById.set(idOfKey(key), used);
    }
    if (!used.uses[type]) this.#phraseSlots.clear();
    used.uses[type] = (used.uses[type] ?? 0) + 1;
    return used;
  }

  #release(type: string, { source, uses }: UsedPhrase): void {
    uses[type] = (uses[type] ?? 0) - 1;
    if (!uses[type]) this.#phraseSlots.clear();
    if (Object.values(uses).some(Boolean)) return;
    this.#used.delete(keyOf(source));
    this.#usedById.delete(idOfKey(keyOf(source)));
  }

  /** Replaces what is known of the stored phrases with these ids. */
  #store(ids: readonly string[], phrases: readonly { id: string; key: string; locale: string }[]): void {
    this.#phraseSlots.clear();
    for (const id of ids) {
      const { key = '', locale = '' } = this.#stored.get(id) ?? {};
      const locales = this.#localesOfKey.get(key);
      locales?.splice(locales.indexOf(locale), 1);
      this.#stored.delete(id);
    }
    for (const { id, key, locale } of phrases) {
      this.#stored.set(id, { key, locale });
      this.#localesOfKey.set(key, [...(this.#localesOfKey.get(key) ?? []), locale]);
    }
  }

  async #pause(): Promise<void> {
    await yieldToEventLoop();
    this.#needs.follower.signal.throwIfAborted();
  }
}
