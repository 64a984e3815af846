import { setTimeout as pause } from 'node:timers/promises';
import { Failure, ImportCreated, ImportFile, type ImportProgress } from 'shelfline/contracts';
import type { ImportRow } from '../imports/entities.ts';
import { fail, finish, update } from '../imports/record.ts';
import { unpacked } from '../imports/upload.ts';
import { type ImportTaskContext, subscribeExternal } from '../scope.ts';

/**
 * An import that was started this recently is left to the server that started it. After that it may have died, and is
 * started again. If it has not, both prepare it, and only the first to get the write lock saves it.
 */
const startingMs = 5000;
/** A file that brings the server down must not do so for ever. */
const maxStarts = 3;

/** The delivery is repeated after a crash, which is what resumes an import. Its status keeps it from being done twice. */
export const runQueued = subscribeExternal('runQueued', [ImportCreated], ({ id }, context) =>
  context.turns.take(id, async () => {
    const row = await start(id, context);
    if (!row) return;
    await context.actAs(row.actor, () => run(row, context).catch((error: unknown) => giveUp(id, error, context)));
  }),
);

/** Runs the work under the write lock, unless the import has finished by then. */
function whileUnfinished<T>(id: string, context: ImportTaskContext, work: (row: ImportRow) => Promise<T>) {
  return context.transaction(async () => {
    context.expectBulk();
    const row = await context.imports.unfinished(id);
    return row && work(row);
  });
}

async function start(id: string, context: ImportTaskContext): Promise<ImportRow | undefined> {
  const { signal } = context;
  for (; ; await pause(500, undefined, { signal })) {
    signal.throwIfAborted();
    const outcome = await whileUnfinished(id, context, async (row) => {
      const now = context.now();
      if (row.startedAt && Math.abs(Date.parse(now) - Date.parse(row.startedAt)) < startingMs) return 'taken';
      if (row.starts < maxStarts) {
        await update(row, { status: 'running', startedAt: now, starts: row.starts + 1 }, context);
        return row;
      }
      await fail(row, `The server stopped abruptly each of the ${maxStarts} times that it ran this import`, context);
      return undefined;
    });
    if (outcome !== 'taken') return outcome;
  }
}

async function run({ id, options }: ImportRow, context: ImportTaskContext): Promise<void> {
  const { imports, turns, signal } = context;
  const file = unpacked(() => imports.pieces(id), signal);
  const onProgress = (progress: ImportProgress) => {
    signal.throwIfAborted();
    turns.progress.set(id, progress);
  };

  // No statement comes before the command, which prepares the file without the write lock.
  const rolledBack = await context.transaction(async () => {
    const report = await context.command(ImportFile, { ...options, file, onProgress });
    // A reader may have taken the interruption for a fault of the file.
    if (report.refused) signal.throwIfAborted();
    if (options.dryRun || report.refused) return report;
    const row = await imports.unfinished(id);
    if (row) await finish(row, report, context);
    else context.discardWrites();
    return undefined;
  });
  if (rolledBack) await whileUnfinished(id, context, (row) => finish(row, rolledBack, context));
}

async function giveUp(id: string, error: unknown, context: ImportTaskContext): Promise<void> {
  if (context.signal.aborted || (error instanceof Failure && error.kind === 'unavailable')) {
    const requeue = (row: ImportRow) =>
      update(row, { status: 'queued', startedAt: null, starts: row.starts - 1 }, context);
    await whileUnfinished(id, context, requeue);
    throw error;
  }
  context.log.error({ err: error, importId: id }, 'an import failed');
  const cause =
    error instanceof Failure
      ? error.message.slice(0, 1000).toWellFormed()
      : `Something went wrong on the server. Its log has the cause, under the import id ${id}`;
  await whileUnfinished(id, context, (row) => fail(row, cause, context));
}
