import { hash } from 'node:crypto';
import { ListCategories, ListProducts, type TransferTable } from 'shelfline/contracts';
import type { CategoryDraft, StoredProduct } from '../drafts.ts';
import { type Catalog, openCatalog, otherRows } from '../exporting/catalog.ts';
import type { Cells } from '../exporting/layout.ts';
import { pathTo } from '../exporting/lineage.ts';
import { everyItem } from '../exporting/selection.ts';
import { rowsApart, shelflineLayout } from '../exporting/shelfline-layout.ts';
import { type Findings, quoted } from '../findings.ts';
import { unguarded } from '../formats/plain-cells.ts';
import { normalHeader } from '../reading/columns.ts';
import { keyOf } from '../saving/category-saver.ts';
import type { Tally } from '../saving/tally.ts';
import type { Plan } from '../saving/to-save.ts';
import type { ImportContext } from '../scope.ts';
import { exportedHeader } from '../tables/other-table.ts';
import type { ExportedRow } from './exported-row.ts';
import { withoutRows } from './without-rows.ts';

export interface Basis {
  readonly categories: string;
  readonly deletedProducts: ReadonlySet<string> | undefined;
}

const digestOf = ({ categories }: Catalog) =>
  hash('sha1', JSON.stringify([...categories].map(([id, category]) => [id, pathTo(category)]).sort()));

const slugsOf = async (records: AsyncIterable<{ slug: string }>) =>
  new Set(await Array.fromAsync(records, ({ slug }) => slug));

/**
 * Finds the rows of an export whose records have changed in the store since: exported again, they would have another
 * fingerprint. It holds them back if newer changes are to be kept, and otherwise warns of them.
 */
export class NewerChanges {
  readonly #context: ImportContext;
  readonly #findings: Findings;
  readonly #keeps: boolean;
  readonly #otherRows = new Map<TransferTable, Map<string, Cells>>();
  #catalog: Catalog | undefined;
  #deletedProducts: ReadonlySet<string> | undefined;

  constructor(context: ImportContext, findings: Findings, keeps: boolean) {
    this.#context = context;
    this.#findings = findings;
    this.#keeps = keeps;
  }

  /** Gives the categories to save. One that the store never had is new, so an export still fills another store. */
  async siftCategories(drafts: readonly CategoryDraft[], tally: Tally): Promise<readonly CategoryDraft[]> {
    if (!drafts.some(({ exported }) => exported)) return drafts;
    const catalog = await this.#open();
    const categories = [...catalog.categories.values()];
    await catalog.loadAttached({ categories });
    const { categoryRows } = shelflineLayout(catalog);
    const unchanged = new Set(categories.flatMap(categoryRows).map((cells) => catalog.fingerprints.of(cells)));
    const byPath = new Map(categories.map((category) => [keyOf(pathTo(category)), category]));
    const bySlug = new Map(categories.map((category) => [category.slug, category]));
    const deleted = await slugsOf(everyItem((page) => this.#context.query(ListCategories, { deleted: true, page })));

    return drafts.filter(({ exported, path, fields: { slug = '' } }) => {
      if (!exported || unchanged.has(exported.fingerprint)) return true;
      const stored = byPath.get(keyOf(path)) ?? bySlug.get(slug);
      if (!stored && !deleted.has(slug)) return true;
      if (!this.#holds(catalog, exported, stored?.name ?? slug, stored ? categoryRows(stored) : [])) return true;
      tally.add(stored?.id ?? slug, 'unchanged');
      return false;
    });
  }

  /** Gives the plans without what the rows that are held back say. Deleted products that stay so go to `leftDeleted`. */
  async siftProducts(plans: readonly Plan[], leftDeleted: string[]): Promise<readonly Plan[]> {
    const exported = plans.filter(({ draft }) => draft.exported?.length);
    if (exported.length === 0) return plans;
    const catalog = await this.#open();
    const shown = await catalog.loadProducts(exported.flatMap(({ stored }) => stored ?? []));
    const byId = new Map(shown.map((product) => [product.id, product]));
    const deleted = exported.some(({ stored }) => !stored) ? await this.#deleted() : undefined;

    return plans.flatMap((plan) => {
      const { stored, draft } = plan;
      const product = stored && byId.get(stored.id);
      if (product) {
        const held = this.#heldRows(catalog, plan, product);
        return held.size > 0 ? withoutRows(plan, stored, held) : plan;
      }
      const { slug = '', name = slug } = draft.identity;
      const rows = deleted?.has(slug) ? (draft.exported ?? []) : [];
      if (rows.filter((row) => this.#holds(catalog, row, name, [])).length === 0) return plan;
      leftDeleted.push(slug);
      return [];
    });
  }

  async holdsOtherRow(table: TransferTable, row: ExportedRow): Promise<boolean> {
    if (!table.key) return false;
    const catalog = await this.#open();
    const headers = table.key.map((column) => exportedHeader(table, column));
    const keyIn = (cells: Cells) =>
      headers.map((header) => unguarded(String(cells[header] ?? cells[normalHeader(header)] ?? '')).trim());
    let byKey = this.#otherRows.get(table);
    if (!byKey) {
      const rows = (await Array.fromAsync(otherRows(table))).flat();
      byKey = new Map(rows.map((cells) => [keyIn(cells).join('\0'), cells]));
      this.#otherRows.set(table, byKey);
    }
    const key = keyIn(row.cells());
    const stored = byKey.get(key.join('\0'));
    if (!stored || catalog.fingerprints.of(stored) === row.fingerprint) return false;
    return this.#holds(catalog, row, key.filter(Boolean).join(' '), [stored]);
  }

  /** What it has read once for all products. It is undefined if it has read nothing. */
  basis(): Basis | undefined {
    return this.#catalog && { categories: digestOf(this.#catalog), deletedProducts: this.#deletedProducts };
  }

  /** Whether the store still gives what another instance has read. Call it before anything is saved. */
  async hasBasis({ categories, deletedProducts }: Basis): Promise<boolean> {
    if (digestOf(await this.#open()) !== categories) return false;
    return !deletedProducts || deletedProducts.symmetricDifference(await this.#deleted()).size === 0;
  }

  async #deleted(): Promise<ReadonlySet<string>> {
    this.#deletedProducts ??= await slugsOf(
      everyItem((page) => this.#context.query(ListProducts, { deleted: true, page })),
    );
    return this.#deletedProducts;
  }

  /** It is first asked for before anything is saved, so its categories are not yet the file's. */
  async #open(): Promise<Catalog> {
    this.#catalog ??= await openCatalog(this.#context);
    return this.#catalog;
  }

  #heldRows(catalog: Catalog, { draft, pairs }: Plan, product: StoredProduct): Set<number> {
    const { own, variants } = rowsApart(product, catalog.categoriesOf(product), catalog);
    const joined = variants.length === 1 ? [{ ...variants[0], ...own }] : [];
    // Alone in the file, a product's own row would clear the one variant that it has gained.
    const apart = joined.length > 0 && draft.role === 'whole' ? variants : [own, ...variants];
    // A copied row carries the fingerprint of its original, so any of the product's counts.
    const unchanged = new Set([...joined, ...apart].map((cells) => catalog.fingerprints.of(cells)));
    const changed = draft.exported?.filter(({ fingerprint }) => !unchanged.has(fingerprint)) ?? [];
    if (changed.length === 0) return new Set();

    const byId = new Map(product.variants.map(({ id }, index) => [id, variants[index]]));
    const byRow = new Map([...pairs].map(([{ place }, { id }]) => [place.row, byId.get(id)]));
    const held = changed.filter((row) => {
      const variant = byRow.get(row.number);
      const isOwn = row.number === draft.place.row && draft.role !== 'variant';
      return this.#holds(catalog, row, product.name, variant ? [variant, { ...variant, ...own }] : isOwn ? [own] : []);
    });
    return new Set(held.map(({ number }) => number));
  }

  /** Reports a row whose record has changed, and says whether it must be left out. */
  #holds({ fingerprints }: Catalog, row: ExportedRow, name: string, current: readonly Cells[]): boolean {
    const verdict = fingerprints.judge(row, current);
    if (verdict === 'agrees') return false;
    const place = { row: row.number, column: null };
    if (!this.#keeps) {
      const message =
        'This row undoes a change made in the store since the export. Keep newer changes (--keep-newer) to leave it out';
      this.#findings.warn(place, message, quoted(name));
    } else if (verdict === 'untouched') {
      this.#findings.warn(
        place,
        'It has changed in the store since the export, and stays as it is there',
        quoted(name),
      );
    } else {
      const message =
        verdict.differsIn.length > 0
          ? `${quoted(name)} was edited both in the file and in the store, so the row is left out. They differ in: ${verdict.differsIn.join(', ')}`
          : `This row of ${quoted(name)} was edited in the file, but the store has no such record any more, so it is left out`;
      this.#findings.conflict(place, message);
    }
    return this.#keeps;
  }
}
