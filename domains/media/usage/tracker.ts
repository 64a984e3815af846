import type { AnyRecord, Follower, Records } from 'shelfline';
import { hashIn } from '../urls.ts';
import type { UsageCursor, UsageRow } from './entities.ts';
import { type PictureFields, urlsIn } from './fields.ts';
import { mayHoldOurs } from './own-urls.ts';
import type { Step, UsageRepository } from './repository.ts';

const changesPerStep = 500;

interface Needs {
  readonly records: Records;
  readonly follower: Follower;
  readonly pictureFields: PictureFields;
  readonly usages: UsageRepository;
}

function labelOf({ name, title, sku, options, id }: AnyRecord): string {
  const values = Object.values(options ?? {}).filter((value) => typeof value === 'string');
  return String([name, title, sku, values.join(' / ')].find((text) => typeof text === 'string' && text) ?? id);
}

/**
 * Works out which records use which pictures: by one scan of each type, and then from the change log. It reads as the
 * system, since a record that the caller cannot see still needs its pictures.
 */
export class UsageTracker {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The stored usages, with all that is not stored yet laid over them. */
  of(hashes: readonly string[]): Promise<UsageRow[]> {
    const { follower, usages } = this.#needs;
    const wanted = new Set(hashes);
    return follower.readHere(async () => {
      // The cursors come first: usages that are newer than them are only worked out again.
      const cursors = await usages.cursors();
      let found = await usages.of(hashes);
      for await (const step of this.#stepsAfter(cursors)) {
        const ids = new Set(step.ids);
        found = found.filter(({ type, id }) => type !== step.cursor.type || !ids.has(id));
        found.push(...step.usages.filter(({ hash }) => wanted.has(hash)));
      }
      return found.sort((a, b) => a.type.localeCompare(b.type) || a.id.localeCompare(b.id));
    });
  }

  /** The next step to store, with the cursor that it starts from. */
  next(): Promise<(Step & { readonly from: UsageCursor | undefined }) | undefined> {
    const { follower, usages } = this.#needs;
    return follower.readHere(async () => {
      const cursors = await usages.cursors();
      for await (const step of this.#stepsAfter(cursors)) return { ...step, from: cursors.get(step.cursor.type) };
      return undefined;
    });
  }

  async isBehind(): Promise<boolean> {
    const { follower, usages, pictureFields } = this.#needs;
    const [cursors, head] = [await usages.cursors(), await follower.head()];
    return pictureFields.types.some((type) => cursors.get(type)?.seq !== head || cursors.get(type)?.scan);
  }

  async *#stepsAfter(cursors: ReadonlyMap<string, UsageCursor>): AsyncGenerator<Step> {
    const { follower, pictureFields } = this.#needs;
    const head = await follower.head();
    for (const type of pictureFields.types) {
      const fields = (await pictureFields.all(type)).map(({ name }) => name);
      const { seq = head, scan = null, fields: known = [] } = cursors.get(type) ?? {};
      const hasNewField = fields.some((name) => !known.includes(name));
      let cursor: UsageCursor = { type, seq, fields, scan: hasNewField ? { deleted: false, after: '' } : scan };
      while (cursor.scan || cursor.seq < head) {
        const step = await (cursor.scan ? this.#scan(cursor, cursor.scan) : this.#follow(cursor, head));
        yield step;
        cursor = step.cursor;
      }
    }
  }

  async #scan(cursor: UsageCursor, page: NonNullable<UsageCursor['scan']>): Promise<Step> {
    const { items, next } = await this.#needs.records.scan(cursor.type, page);
    const scan = next !== null ? { ...page, after: next } : page.deleted ? null : { deleted: true, after: '' };
    const usages = await this.#usagesIn(cursor.type, items, page.deleted);
    return { ids: items.map(({ id }) => id), usages, cursor: { ...cursor, scan } };
  }

  async #follow(cursor: UsageCursor, head: number): Promise<Step> {
    const { follower, records } = this.#needs;
    const { type } = cursor;
    const changes = await follower.between(cursor.seq, head, [type], changesPerStep);
    const ids = changes.map(({ id }) => id);
    const live = await records.byIds(type, ids);
    const gone = new Set(ids).difference(new Set(live.map(({ id }) => id)));
    const deleted = await records.deletedByIds(type, [...gone]);
    const usages = [...(await this.#usagesIn(type, live, false)), ...(await this.#usagesIn(type, deleted, true))];
    return { ids, usages, cursor: { ...cursor, seq: changes[changesPerStep - 1]?.seq ?? head } };
  }

  async #usagesIn(type: string, stored: readonly AnyRecord[], deleted: boolean): Promise<UsageRow[]> {
    if (stored.length === 0) return [];
    const { records, fields } = await this.#needs.pictureFields.complete(type, stored);
    return records.filter(mayHoldOurs).flatMap((record) => {
      const names = new Map<string, Set<string>>();
      for (const field of fields) {
        for (const url of urlsIn([record], [field]).keys()) {
          const hash = hashIn(url);
          if (hash) names.set(hash, (names.get(hash) ?? new Set<string>()).add(field.name));
        }
      }
      const label = labelOf(record);
      return [...names].map(([hash, held]) => ({ type, id: record.id, hash, label, fields: [...held], deleted }));
    });
  }
}
