import {
  GetCurrency,
  type ImportFile,
  type ImportReport,
  type ParsedInputOf,
  TransferTables,
} from 'shelfline/contracts';
import { AttachedSchema } from './attached/schema.ts';
import type { CategoryDraft, ProductFile, Reading } from './drafts.ts';
import { type Findings, UnreadableFile, wholeFile } from './findings.ts';
import { openFile } from './formats/open-file.ts';
import { Preview } from './preview.ts';
import { NewerChanges } from './round-trip/newer-changes.ts';
import { AttachedSaver } from './saving/attached-saver.ts';
import { CategorySaver } from './saving/category-saver.ts';
import { Images } from './saving/images.ts';
import { ProductSaver } from './saving/product-saver.ts';
import { Tally } from './saving/tally.ts';
import type { ImportContext } from './scope.ts';
import type { XmlText } from './wxr/xml-text.ts';

export type ImportInput = ParsedInputOf<typeof ImportFile>;
type OpenFile = Awaited<ReturnType<typeof openFile>>;

/** One way through a file, rehearsed or real: its savers, and the report that they fill. */
export class Pass {
  readonly tallies = { products: new Tally(), variants: new Tally(), categories: new Tally() };
  readonly images: Images;
  readonly categories: CategorySaver;
  readonly newer: NewerChanges;
  readonly preview: Preview;
  readonly #input: ImportInput;
  readonly #context: ImportContext;
  readonly #findings: Findings;
  readonly #attached: AttachedSaver;
  readonly #rows = new Tally();
  readonly #posts = new Tally();
  #leftOut: ImportReport['leftOut'];

  private constructor(input: ImportInput, context: ImportContext, findings: Findings, images: Images) {
    this.#input = input;
    this.#context = context;
    this.#findings = findings;
    this.images = images;
    this.#attached = new AttachedSaver(context, this.tallies, findings, images);
    this.categories = new CategorySaver(context, this.tallies.categories, this.#attached, images);
    this.newer = new NewerChanges(context, findings, input.keepNewer ?? false);
    this.preview = new Preview(context);
    context.watchChanges(this.preview.see);
  }

  static async start(input: ImportInput, context: ImportContext, findings: Findings): Promise<Pass> {
    return new Pass(input, context, findings, await Images.of(context, input.copyImages ?? false, findings));
  }

  /** After an error the rest is still checked, so that every bad row is reported, but saving it would be in vain. */
  readonly mayWrite = (): boolean => Boolean(this.#input.skipInvalid) || this.#findings.errorCount === 0;

  loadSchema(): Promise<AttachedSchema> {
    return AttachedSchema.load(this.#context.attachments, this.#input.createFields);
  }

  async open(schema: AttachedSchema, onProducts: Reading['onProducts']): Promise<OpenFile> {
    const { file: source, decimal, round, encoding, map, onProgress } = this.#input;
    const { query, gather, sanitizer, shop, settings, now } = this.#context;
    const currency = await query(GetCurrency, {});
    onProgress?.({ stage: 'reading', done: 0, total: null });
    const file = await openFile(source, {
      findings: this.#findings,
      currency,
      onProducts,
      decimal,
      round,
      sanitizer,
      encoding,
      map,
      schema,
      tables: await gather(TransferTables, {}),
      locales: shop.locales.length > 0 ? shop.locales : [shop.language],
      maxBytes: settings.maxFileBytes,
      timeZone: shop.timeZone,
      today: now().slice(0, 10),
    });
    this.#findings.kind = { format: file.format, ...(file.format === 'other' && { table: file.table }) };
    return file;
  }

  productSaver(file: ProductFile): ProductSaver {
    const { categories, images, newer, tallies, mayWrite } = this;
    const own = { context: this.#context, findings: this.#findings, attached: this.#attached };
    const source = this.#input.source ?? '';
    return new ProductSaver({ ...own, file, source, categories, images, newer, tallies, mayWrite });
  }

  /** Saves the categories that have rows of their own. */
  async saveCategories(listed: readonly CategoryDraft[]): Promise<void> {
    if (listed.length === 0) return;
    await this.categories.save(await this.newer.siftCategories(listed, this.tallies.categories), this.#findings);
  }

  async savePosts(xml: XmlText): Promise<void> {
    const { source = '', onProgress } = this.#input;
    const { images, mayWrite } = this;
    const own = { context: this.#context, findings: this.#findings, tally: this.#posts };
    const { importPosts } = await import('./wxr/import-posts.ts');
    this.#leftOut = await importPosts(xml, { ...own, source, images, mayWrite, onProgress });
  }

  /** Saves what waits for the end of the file: translated slugs, and other domains' rows. */
  async saveTheRest(file: OpenFile): Promise<void> {
    if (this.mayWrite()) await this.#attached.saveSlugs();
    let counted = 0;
    if ('saveOtherRows' in file)
      await file.saveOtherRows?.(
        (outcome) => this.#rows.add(String(counted++), outcome),
        (table, row) => this.newer.holdsOtherRow(table, row),
      );
  }

  /** Runs the work, and tells what came of it. */
  async report(work: () => Promise<void>): Promise<ImportReport> {
    const findings = this.#findings;
    try {
      await work();
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      findings.error(error.place, error.message);
      return { ...this.#reportOf(true), stopped: true };
    }
    const { products, categories } = this.tallies;
    const nothingSaved = [products, categories, this.#rows, this.#posts].every(({ isEmpty }) => isEmpty);
    if (nothingSaved && findings.errorCount === 0) findings.error(wholeFile, 'The file has no rows under its header');
    return nothingSaved || !this.mayWrite()
      ? this.#reportOf(true)
      : this.#reportOf(false, await this.preview.changes());
  }

  #reportOf(refused: boolean, changes?: ImportReport['changes']): ImportReport {
    const findings = this.#findings;
    const counts = (tally: Tally) => (refused ? new Tally() : tally).counts();
    return {
      ...findings.kind,
      refused,
      products: counts(this.tallies.products),
      variants: counts(this.tallies.variants),
      categories: counts(this.tallies.categories),
      ...(findings.kind.format === 'wordpress' && { posts: counts(this.#posts) }),
      ...(this.#leftOut && { leftOut: this.#leftOut }),
      ...(!this.#rows.isEmpty && { rows: counts(this.#rows) }),
      ...(changes && { changes }),
      ...(findings.conflicts.length > 0 && { conflicts: [...findings.conflicts] }),
      errors: findings.errors(),
      warnings: findings.warnings(),
      ...findings.columns,
    };
  }
}
