import { isDeepStrictEqual } from 'node:util';
import type { Recording, Rehearsals, Rehearsed } from 'shelfline';
import type { ImportReport } from 'shelfline/contracts';
import { attachedFields, type Field } from './attached/fields.ts';
import { FieldIsMissing } from './attached/schema.ts';
import type { Batch, ProductFile, SurveyedFile } from './drafts.ts';
import { Findings, UnreadableFile } from './findings.ts';
import { type ImportInput, Pass } from './pass.ts';
import type { Basis } from './round-trip/newer-changes.ts';
import { CategoryPlan } from './saving/category-plan.ts';
import { Overlaps } from './saving/overlaps.ts';
import type { SavedBatch } from './saving/product-saver.ts';
import type { ImportContext } from './scope.ts';

interface PreparedBatch {
  readonly size: number;
  /** A batch whose rehearsal failed has none. */
  readonly recording: Recording<SavedBatch> | undefined;
  /** Keeps the products in the file's order if the batch is saved afresh. */
  readonly inPlace: ReturnType<Rehearsals['holdPlace']>;
}

/** A file of products whose batches have been rehearsed. */
interface Prepared {
  readonly finalReport?: undefined;
  readonly file: ProductFile;
  readonly survey: SurveyedFile;
  /** As they were after the survey. The file's readers report to this object. */
  readonly findings: Findings;
  readonly categories: CategoryPlan;
  readonly batches: PreparedBatch[];
  /** What was read once for all batches, so that their recordings do not check it. */
  readonly fields: readonly Field[];
  readonly roundTripBasis?: Basis | undefined;
  /** What ended the reading part-way. */
  fault?: UnreadableFile;
}

/** It stands apart, since the open file would keep a closure's whole pass in memory. */
const ignore = () => undefined;

/**
 * Reads a file of products and rehearses saving it, without the write lock. If that leaves nothing to write, and its
 * report is sure to be right, the import ends here. It gives undefined for a file that it cannot prepare. Call it
 * where no command can be sent, as in `peek`.
 */
export async function prepare(
  input: ImportInput,
  context: ImportContext,
  rehearsals: Rehearsals,
): Promise<Prepared | { readonly finalReport: ImportReport } | undefined> {
  const findings = new Findings();
  const pass = await Pass.start(input, context, findings);
  const overlaps = new Overlaps();
  let prepared: Prepared | undefined;
  let rewind: (() => void) | undefined;
  let isSupported = true;
  /** Whether a real pass would report the same. A rehearsal does not see the writes of those before it. */
  let isExact = true;
  let wrote = false;

  /** What fails here is done again under the lock, where it either works or fails for good. */
  async function rehearse<Value>(work: () => Promise<Value>): Promise<Rehearsed<Value> | undefined> {
    const rehearsed = await rehearsals
      .run(work)
      .catch((err: unknown) => void context.log.debug({ err }, 'a rehearsal failed'));
    isExact &&= rehearsed !== undefined;
    return rehearsed;
  }

  /** For work that reads its own writes, and so is only ever saved under the lock. Here it fails at its first command. */
  async function expectNoWrites(work: () => Promise<void>): Promise<void> {
    try {
      if (isExact) await work();
    } catch {
      isExact = false;
    }
  }

  async function rehearseBatches({ file, survey, categories, batches }: Prepared): Promise<void> {
    const products = pass.productSaver(file);
    let done = 0;
    input.onProgress?.({ stage: 'reading', done, total: survey.total });
    // Another domain's table may remember its rows, so it is given them only once, under the lock.
    isExact &&= !file.hasOtherRows?.();
    if ((await rehearse(() => pass.saveCategories(survey.categories)))?.wrote) isExact = false;
    // The fields of a new category cannot be compared until it is there.
    isExact &&= !categories.createsSome;

    for await (const batch of survey.batches()) {
      const inPlace = rehearsals.holdPlace();
      const rehearsed = await rehearse(async () => {
        context.watchChanges(pass.preview.see);
        if (isExact) context.watchChanges(overlaps.seeChange);
        await pass.images.forget(context);
        return products.write(batch, isExact ? overlaps : undefined);
      });
      // Without room for the recording, the import is only slower.
      batches.push({ size: batch.size, inPlace, recording: await rehearsed?.keep().catch(() => undefined) });
      wrote ||= categories.createsSome || (rehearsed?.wrote ?? true);
      isExact &&= !overlaps.found && !categories.hasGaps;
      if (rehearsed) await expectNoWrites(() => products.finish(rehearsed.value));
      done += batch.size;
      input.onProgress?.({ stage: 'reading', done, total: survey.total });
    }
    await expectNoWrites(() => pass.saveTheRest(file));
  }

  const report = await pass.report(async () => {
    try {
      const schema = (await pass.loadSchema()).withoutDefining();
      const file = await pass.open(schema, ignore);
      isSupported = 'survey' in file;
      if (!('survey' in file)) return;
      const survey = await file.survey();
      const categories = new CategoryPlan(context, rehearsals, pass.preview.see);
      pass.categories.planIn(categories);
      rewind = findings.checkpoint();
      prepared = { file, survey, findings, categories, batches: [], fields: schema.fields };
      await rehearseBatches(prepared);
    } catch (error) {
      if (error instanceof UnreadableFile && prepared) prepared.fault = error;
      if (!(error instanceof FieldIsMissing)) throw error;
      isSupported = false;
    }
  });

  if (!isSupported) return undefined;
  if (!prepared || (isExact && (!wrote || input.dryRun || report.refused))) return { finalReport: report };
  rewind?.();
  return { ...prepared, roundTripBasis: pass.newer.basis() };
}

/**
 * Replays each batch under the write lock, and saves it afresh if the store is not as its rehearsal found it. It gives
 * undefined, having written nothing, if the file would now be read in another way.
 */
export async function savePrepared(
  prepared: Prepared,
  input: ImportInput,
  context: ImportContext,
): Promise<ImportReport | undefined> {
  const { file, survey, findings, categories, batches, fields, roundTripBasis, fault } = prepared;
  await context.links.takeLock();
  if (!isDeepStrictEqual(await attachedFields(context.attachments), fields)) return undefined;
  const pass = await Pass.start(input, context, findings);
  const mayReplay = roundTripBasis === undefined || (await pass.newer.hasBasis(roundTripBasis));
  const products = pass.productSaver(file);
  const reader = new BatchReader(survey);
  categories.carryOutWith(pass.categories);

  const saving = pass.report(async () => {
    let done = 0;
    input.onProgress?.({ stage: 'saving', done, total: survey.total });
    await pass.saveCategories(survey.categories);
    for (const [index, { size, recording, inPlace }] of batches.entries()) {
      const isReplayed = mayReplay && recording && (await products.replay(recording));
      if (!isReplayed) await inPlace(async () => products.save(await reader.at(index)));
      done += size;
      input.onProgress?.({ stage: 'saving', done, total: survey.total });
    }
    if (fault) throw fault;
    await pass.saveTheRest(file);
  });
  return saving.finally(() => reader.close());
}

/** Reads the file again, only as far as the batches that are asked for, in rising order. */
class BatchReader {
  readonly #batches: AsyncGenerator<Batch>;
  #next = 0;

  constructor(survey: SurveyedFile) {
    this.#batches = survey.batches();
  }

  async at(index: number): Promise<Batch> {
    for (;;) {
      const { value, done } = await this.#batches.next();
      if (done) throw new UnreadableFile('The file changed while it was read');
      if (this.#next++ === index) return value;
    }
  }

  async close(): Promise<void> {
    await this.#batches.return(undefined);
  }
}
