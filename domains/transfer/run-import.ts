import { Rehearsals } from 'shelfline';
import type { ImportReport } from 'shelfline/contracts';
import { Findings } from './findings.ts';
import { type ImportInput, Pass } from './pass.ts';
import { prepare, savePrepared } from './preparation.ts';
import type { ImportContext } from './scope.ts';

/**
 * Prepares as much as it can without the write lock, and then saves. It is for the caller to roll back when the
 * report says that the file is refused.
 */
export async function runImport(input: ImportInput, context: ImportContext): Promise<ImportReport> {
  const rehearsals = new Rehearsals();
  try {
    const prepared = rehearsals.areUseful ? await context.peek(() => prepare(input, context, rehearsals)) : undefined;
    if (prepared?.finalReport) return prepared.finalReport;
    const report = prepared && (await savePrepared(prepared, input, context));
    return report ?? (await saveUnprepared(input, context));
  } finally {
    await rehearsals.close();
  }
}

async function saveUnprepared(input: ImportInput, context: ImportContext): Promise<ImportReport> {
  const pass = await Pass.start(input, context, new Findings());
  const onProducts = (done: number, total: number | null) => input.onProgress?.({ stage: 'saving', done, total });

  return pass.report(async () => {
    const file = await pass.open(await pass.loadSchema(), onProducts);
    if (file.format === 'categories') {
      let lines = 0;
      for await (const paths of file.batches()) {
        if (pass.mayWrite()) await pass.categories.ensure(paths);
        lines += paths.length;
        onProducts(lines, null);
      }
    } else if (file.format === 'wordpress') await pass.savePosts(file.xml);
    else if (file.format !== 'other') {
      const { categories, total, batches } = await file.survey();
      const products = pass.productSaver(file);
      let done = 0;
      onProducts(done, total);
      await pass.saveCategories(categories);
      for await (const batch of batches()) {
        await products.save(batch);
        done += batch.size;
        onProducts(done, total);
      }
    }
    await pass.saveTheRest(file);
  });
}
