import {
  GetCurrency,
  type ImportFile,
  type ImportReport,
  type ParsedInputOf,
  TransferTables,
} from 'shelfline/contracts';
import { AttachedSchema } from './attached/schema.ts';
import { Findings, UnreadableFile, wholeFile } from './findings.ts';
import { openFile } from './formats/open-file.ts';
import { Preview } from './preview.ts';
import { NewerChanges } from './round-trip/newer-changes.ts';
import { AttachedSaver } from './saving/attached-saver.ts';
import { CategorySaver } from './saving/category-saver.ts';
import { Images } from './saving/images.ts';
import { ProductSaver } from './saving/product-saver.ts';
import { Tally } from './saving/tally.ts';
import type { ImportContext } from './scope.ts';

/** Reads and saves in batches. It is for the caller to roll back when the report says that the file is refused. */
export async function runImport(
  input: ParsedInputOf<typeof ImportFile>,
  context: ImportContext,
): Promise<ImportReport> {
  const { skipInvalid, decimal, onProgress, source = '' } = input;
  const findings = new Findings();
  const tallies = { products: new Tally(), variants: new Tally(), categories: new Tally() };
  const images = await Images.of(context, input.copyImages ?? false, findings);
  const attached = new AttachedSaver(context, tallies, findings, images);
  const categories = new CategorySaver(context, tallies.categories, attached, images);
  const newer = new NewerChanges(context, findings, tallies, input.keepNewer ?? false);
  const preview = new Preview(context);
  // After an error the rest is still checked, so that every bad row is reported, but saving it would be in vain.
  const mayWrite = () => skipInvalid || findings.errorCount === 0;
  let kind: Pick<ImportReport, 'format' | 'table'> = { format: null };
  const [rows, posts] = [new Tally(), new Tally()];
  let leftOut: ImportReport['leftOut'];

  function report(refused: boolean, changes?: ImportReport['changes']): ImportReport {
    const counts = (tally: Tally) => (refused ? new Tally() : tally).counts();
    return {
      ...kind,
      refused,
      products: counts(tallies.products),
      variants: counts(tallies.variants),
      categories: counts(tallies.categories),
      ...(kind.format === 'wordpress' && { posts: counts(posts) }),
      ...(leftOut && { leftOut }),
      ...(!rows.isEmpty && { rows: counts(rows) }),
      ...(changes && { changes }),
      ...(newer.conflicts.length > 0 && { conflicts: newer.conflicts }),
      errors: findings.errors(),
      warnings: findings.warnings(),
      ...findings.columns,
    };
  }

  try {
    const currency = await context.query(GetCurrency, {});
    onProgress?.({ stage: 'reading', done: 0, total: null });
    const onProducts = (done: number, total: number | null) => onProgress?.({ stage: 'saving', done, total });
    const file = await openFile(input.file, {
      findings,
      currency,
      onProducts,
      decimal,
      round: input.round,
      sanitizer: context.sanitizer,
      encoding: input.encoding,
      map: input.map,
      schema: await AttachedSchema.load(context.attachments, input.createFields),
      tables: await context.gather(TransferTables, {}),
      locales: context.shop.locales.length > 0 ? context.shop.locales : [context.shop.language],
      maxBytes: context.settings.maxFileBytes,
      timeZone: context.shop.timeZone,
      today: context.now().slice(0, 10),
    });
    kind = { format: file.format, ...(file.format === 'other' && { table: file.table }) };
    if (file.format === 'categories') {
      let lines = 0;
      for await (const paths of file.batches()) {
        if (mayWrite()) await categories.ensure(paths);
        lines += paths.length;
        onProducts(lines, null);
      }
    } else if (file.format === 'wordpress') {
      const { importPosts } = await import('./wxr/import-posts.ts');
      leftOut = await importPosts(file.xml, { context, source, findings, images, tally: posts, mayWrite, onProgress });
    } else if (file.format !== 'other') {
      const products = new ProductSaver({
        context,
        file,
        source,
        findings,
        categories,
        attached,
        images,
        newer,
        tallies,
        mayWrite,
      });
      const batches = file.batches(async (listed) => categories.save(await newer.siftCategories(listed), findings));
      for await (const drafts of batches) await products.save(drafts);
    }
    if (mayWrite()) await attached.saveSlugs();
    let counted = 0;
    if ('saveOtherRows' in file)
      await file.saveOtherRows?.(
        (outcome) => rows.add(String(counted++), outcome),
        (table, row) => newer.holdsOtherRow(table, row),
      );
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.error(error.place, error.message);
    return { ...report(true), stopped: true };
  }

  const nothingSaved = [tallies.products, tallies.categories, rows, posts].every(({ isEmpty }) => isEmpty);
  if (nothingSaved && findings.errorCount === 0) findings.error(wholeFile, 'The file has no rows under its header');
  return nothingSaved || !mayWrite() ? report(true) : report(false, await preview.changes());
}
