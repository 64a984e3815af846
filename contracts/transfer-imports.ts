import { z } from 'zod';
import {
  Actor,
  ByIds,
  command,
  defineEnum,
  event,
  Id,
  Instant,
  line,
  listInput,
  pageOf,
  query,
  RecordChange,
  recordFields,
  type ValueOf,
} from './core/index.ts';
import { ImportFile, ImportProgress, ImportReport } from './transfer.ts';

export const ImportStatus = defineEnum('importStatus', {
  queued: { value: 'queued', label: { en: 'Queued', ru: 'В очереди' }, color: 'gray' },
  running: { value: 'running', label: { en: 'Running', ru: 'Выполняется' }, color: 'blue' },
  succeeded: { value: 'succeeded', label: { en: 'Succeeded', ru: 'Завершён' }, color: 'green' },
  refused: { value: 'refused', label: { en: 'Refused', ru: 'Отклонён' }, color: 'yellow' },
  failed: { value: 'failed', label: { en: 'Failed', ru: 'Сбой' }, color: 'red' },
});
export type ImportStatus = ValueOf<typeof ImportStatus>;

export const ImportOptions = ImportFile.input.omit({ file: true, onProgress: true });
export type ImportOptions = z.output<typeof ImportOptions>;

/** A file that was sent to a server, and what became of it. */
export const Import = z.object({
  ...recordFields,
  fileName: z.string().nullable(),
  fileBytes: z.int(),
  options: ImportOptions,
  /** Who sent it. The import has their permissions, and its events carry their name. */
  actor: Actor.omit({ sessionId: true }),
  /** `refused` is the file's fault, and the report says why. `failed` is not, and has a `reason`. */
  status: ImportStatus.schema,
  /** Null unless it is running on the instance that answers. */
  progress: ImportProgress.nullable(),
  startedAt: Instant.nullable(),
  finishedAt: Instant.nullable(),
  reason: z.string().nullable(),
  /** Long lists are cut, and `omitted` says how many items each lost. */
  report: ImportReport.extend({
    omitted: z.object({ errors: z.int(), warnings: z.int(), unknownColumns: z.int(), conflicts: z.int().optional() }),
  }).nullable(),
});
export type Import = z.output<typeof Import>;

const { permission } = ImportFile;

/** Keeps the file in the store, for a server to import in its turn. The file is read once. */
export const QueueImport = command('transfer.queueImport', {
  permission,
  input: ImportOptions.extend({
    file: ImportFile.input.shape.file,
    fileName: line(255).optional(),
    /** The size, where it is known, so that too large a file is refused unread. */
    announcedBytes: z.number().min(0).optional(),
  }),
  output: Import,
});

/** The newest come first. */
export const ListImports = query('transfer.listImports', {
  permission,
  input: listInput({ id: z.array(Id).max(100), status: z.array(ImportStatus.schema) }, ['createdAt', 'updatedAt']),
  output: pageOf(Import),
});

export const GetImportsByIds = query('transfer.getImportsByIds', { permission, input: ByIds, output: z.array(Import) });

export const ImportCreated = event('transfer.importCreated', RecordChange, { permission: ListImports.permission });
/** Its status changed. */
export const ImportUpdated = event('transfer.importUpdated', RecordChange, { permission: ListImports.permission });
/** The record was pruned. What it imported stays. */
export const ImportDeleted = event('transfer.importDeleted', RecordChange, { permission: ListImports.permission });
