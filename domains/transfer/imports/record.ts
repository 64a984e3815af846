import { revise } from 'shelfline';
import { type Import, type ImportFinding, type ImportReport, ImportUpdated } from 'shelfline/contracts';
import type { ImportContext } from '../scope.ts';
import type { ImportRow } from './entities.ts';
import type { ImportTurns } from './turns.ts';

const kept = { errors: 500, conflicts: 500, warnings: 200, unknownColumns: 200, characters: 1000 };

export function toImport({ starts: _, ...row }: ImportRow, turns: ImportTurns): Import {
  return { ...row, progress: (row.status === 'running' && turns.progress.get(row.id)) || null };
}

export function subjectOf({ id, fileName }: Pick<ImportRow, 'id' | 'fileName'>) {
  return { id, type: 'imports', label: fileName ?? 'Unnamed file' };
}

/** Saves the values. A finished import has no more use for its file. */
export async function update(row: ImportRow, values: Partial<ImportRow>, context: ImportContext): Promise<void> {
  const { report: _long, starts: _private, ...changes } = revise(row, values, context.now());
  await context.imports.save(row);
  if (row.finishedAt) await context.imports.removePieces(row.id);
  context.publish(ImportUpdated, { ...subjectOf(row), changes });
}

export function fail(row: ImportRow, cause: string, context: ImportContext): Promise<void> {
  return update(row, { status: 'failed', reason: cause, finishedAt: context.now() }, context);
}

export function finish(row: ImportRow, report: ImportReport, context: ImportContext): Promise<void> {
  const status = report.refused ? 'refused' : 'succeeded';
  return update(row, { status, report: abridged(report), finishedAt: context.now() }, context);
}

const cut = (text: string) =>
  text.length > kept.characters ? `${text.slice(0, kept.characters).toWellFormed()}…` : text;

const short = ({ row, column, message }: ImportFinding) => ({
  row,
  column: column && cut(column),
  message: cut(message),
});

function abridged(report: ImportReport): Import['report'] {
  const { conflicts } = report;
  const beyond = (list: 'errors' | 'warnings' | 'unknownColumns') => Math.max(0, report[list].length - kept[list]);
  return {
    ...report,
    errors: report.errors.slice(0, kept.errors).map(short),
    warnings: report.warnings.slice(0, kept.warnings).map(short),
    unknownColumns: report.unknownColumns.slice(0, kept.unknownColumns).map(cut),
    ...(conflicts && { conflicts: conflicts.slice(0, kept.conflicts).map(short) }),
    omitted: {
      errors: beyond('errors'),
      warnings: beyond('warnings'),
      unknownColumns: beyond('unknownColumns'),
      ...(conflicts && { conflicts: Math.max(0, conflicts.length - kept.conflicts) }),
    },
  };
}
