import { problemWith } from 'shelfline';
import { Failure, invalid, Phrase, type TableReport, type TableRow } from 'shelfline/contracts';
import { cleanText, type Field, fingerprintOf } from '../fields.ts';
import { checkPhrase } from '../phrases/writes.ts';
import type { Entry } from '../progress/entries.ts';
import { toText } from '../progress/ids.ts';
import { listableTypes } from '../progress/selection.ts';
import { confirm, type Edit, failureAt, saveEdits } from '../progress/writes.ts';
import type { WriteContext } from '../scope.ts';
import { checkSlugs } from '../slugs.ts';
import { cellFingerprint } from './keys.ts';
import { entriesOf, type Row, readRow } from './read-row.ts';

interface RowEdit extends Edit {
  readonly row: Row;
}

/** Reports a failure at its row. Only work that sends no command can go on after one. */
async function orReport<T>(row: number, report: TableReport, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Failure) || !['invalid', 'conflict'].includes(error.kind)) throw error;
    for (const { message, path } of error.problems) report.error(row, String(path?.[0]), message);
    return undefined;
  }
}

/** Takes one file back. Only what the translator changed is written, so an old sheet does not undo newer work. */
export class SheetSaver {
  readonly #context: WriteContext;
  readonly #fields = new Map<string, Field[]>();
  /** The row that edited each text, by the text's id. */
  readonly #edited = new Map<string, { readonly row: number; readonly fingerprint: string }>();

  constructor(context: WriteContext) {
    this.#context = context;
  }

  async save(given: readonly TableRow[], report: TableReport): Promise<void> {
    const lost = ['key', 'locale'].find((column) => given.some(({ cells }) => cells[column] === undefined));
    if (lost) throw invalid(`The sheet needs its column "${lost}"`);
    const rows: Row[] = [];
    for (const cells of given) {
      const row = await orReport(cells.number, report, () => readRow(cells, this.#context.languages));
      if (row) rows.push(row);
    }
    const entries = await entriesOf(rows, this.#context);
    const edits: RowEdit[] = [];
    for (const row of rows) {
      const entry = entries.get(row);
      const edit = await orReport(row.number, report, () =>
        entry ? this.#editOf(row, entry, report) : this.#skip(row, report),
      );
      if (edit) edits.push(edit);
    }
    const { slugs = [], others = [] } = Object.groupBy(edits, ({ entry }) =>
      entry.field === 'slug' ? 'slugs' : 'others',
    );
    await this.#write(others, report);
    await this.#writeSlugs(slugs, report);
  }

  /** A record that was deleted meanwhile is no fault of the sheet's, but one that the shop never had is. */
  async #skip({ number, key, translation }: Row, report: TableReport): Promise<undefined> {
    const { records } = this.#context;
    if (!key.source && cellFingerprint(translation) !== key.translation) {
      const isKnown =
        listableTypes(this.#context).includes(key.type) &&
        ((await records.byIds(key.type, [key.recordId])).length > 0 ||
          (await records.deletedByIds(key.type, [key.recordId])).length > 0);
      if (!isKnown) throw invalid('The shop has no such record. The sheet may be from another shop', 'key');
      report.warn(number, 'translation', 'Its original was removed after the sheet was made, so the row is left out');
    }
    report.count('unchanged');
  }

  /** Gives what is to be written, or else counts the row. */
  async #editOf(row: Row, entry: Entry, report: TableReport): Promise<RowEdit | undefined> {
    const { number, key } = row;
    const isCurrent = key.original === fingerprintOf(entry.original);
    const hasMoved = key.translation !== cellFingerprint(entry.translation);
    if (isCurrent && row.original !== undefined && cellFingerprint(row.original) !== cellFingerprint(entry.original))
      report.warn(number, 'original', 'A sheet cannot change an original, so this cell is left out');

    const isEdited = cellFingerprint(row.translation) !== key.translation;
    const text = isEdited ? await this.#clean(row, entry, report) : null;
    if (isEdited) this.#claim(number, entry, text);
    const isSame = isEdited ? cellFingerprint(text) === cellFingerprint(entry.translation) : !hasMoved;

    if (isSame && entry.state === 'outdated' && !entry.source && (isEdited || row.state === 'translated')) {
      if (isCurrent) {
        await confirm(entry, this.#context);
        report.count('updated');
        return undefined;
      }
      this.#warnOutdated(number, report);
    } else if (!isSame && !isEdited) {
      if (row.translation && !entry.inheritedFrom)
        report.warn(number, 'translation', 'The translation changed in the shop after the sheet was made, and is kept');
    } else if (!isSame && text === null && (hasMoved || entry.inheritedFrom)) {
      report.warn(number, 'translation', 'The translation is inherited, or newer than the sheet, so it is not removed');
    } else if (!isSame) {
      if (hasMoved) report.warn(number, 'translation', 'It replaces a translation that is newer than the sheet');
      return { row, entry, text };
    }
    report.count('unchanged');
    return undefined;
  }

  /** The text as it would be stored. */
  async #clean({ number, translation }: Row, entry: Entry, report: TableReport): Promise<string | null> {
    if (!translation) return null;
    try {
      if (entry.source) {
        const problem = problemWith(translation, Phrase.shape.text);
        if (problem) throw invalid(problem);
        checkPhrase({ ...entry.source, text: translation });
        return translation;
      }
      const fields = this.#fields.get(entry.recordType) ?? (await this.#context.fields.all(entry.recordType));
      this.#fields.set(entry.recordType, fields);
      const field = fields.find(({ name }) => name === entry.field);
      const text = field ? cleanText(translation, field, this.#context.sanitizer) : null;
      if (field?.kind === 'html') report.checkHtml(number, 'translation', translation);
      return text;
    } catch (error) {
      throw failureAt(error, 'translation');
    }
  }

  #claim(row: number, entry: Entry, text: string | null): void {
    const { id } = toText(entry);
    const earlier = this.#edited.get(id) ?? { row, fingerprint: cellFingerprint(text) };
    if (earlier.fingerprint !== cellFingerprint(text))
      throw invalid(`Row ${earlier.row} gives this text another translation`, 'translation');
    this.#edited.set(id, earlier);
  }

  async #write(edits: readonly RowEdit[], report: TableReport): Promise<void> {
    await saveEdits(edits, this.#context);
    for (const { row, entry, text } of edits) {
      report.count(entry.translation === null || entry.inheritedFrom ? 'created' : 'updated');
      if (entry.source || text === null || row.key.original === fingerprintOf(entry.original)) continue;
      await this.#context.texts.setOriginal(entry.recordType, entry, row.key.original);
      this.#warnOutdated(row.number, report);
    }
  }

  /** Each is checked before it is written, since a refused command would end the import. One may free another's slug. */
  async #writeSlugs(edits: readonly RowEdit[], report: TableReport): Promise<void> {
    const refused = new Map<RowEdit, string>();
    for (const edit of edits) {
      const { entry, text } = edit;
      const [record] = await this.#context.records.byIds(entry.recordType, [entry.recordId ?? '']);
      try {
        if (record) await checkSlugs(entry.recordType, record, entry.locale, this.#context, text);
      } catch (error) {
        if (!(error instanceof Failure) || error.kind !== 'conflict') throw error;
        refused.set(edit, error.problems.map(({ message }) => message).join());
        continue;
      }
      await this.#write([edit], report);
    }
    if (refused.size < edits.length) return this.#writeSlugs([...refused.keys()], report);
    for (const [{ row }, message] of refused) report.error(row.number, 'translation', message);
  }

  #warnOutdated(row: number, report: TableReport): void {
    report.warn(row, 'translation', 'Its original changed after the sheet was made, so it is listed as outdated');
  }
}
