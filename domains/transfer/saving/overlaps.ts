import type { RecordChange } from 'shelfline/contracts';

/** Notices when a part of a file looks for a product that an earlier part has written, which a rehearsal cannot see. */
export class Overlaps {
  found = false;
  /** Ids, slugs, SKUs, names and the file's own keys, mixed. A false alarm only costs time. */
  readonly #written = new Set<unknown>();

  readonly seeChange = ({ type, changes }: RecordChange): void => {
    const { slug, sku, name } = changes;
    // The rules for taking a slug read more than its holder.
    if (slug?.from) this.found = true;
    if (type !== 'products' && type !== 'variants') return;
    for (const change of [slug, sku, name]) if (change?.to) this.#written.add(change.to);
  };

  seeWrites(keys: Iterable<string | null>): void {
    for (const key of keys) if (key) this.#written.add(key);
  }

  seeLookups(keys: Iterable<string>): void {
    for (const key of keys) this.found ||= this.#written.has(key);
  }
}
