import { Id, PhraseKind, z } from 'shelfline/contracts';
import { fingerprintOf } from '../fields.ts';
import type { Source } from '../phrases/phrase.ts';
import { type Entry, phraseType } from '../progress/entries.ts';

export const columns = ['locale', 'record', 'field', 'state', 'original', 'translation', 'key'] as const;

/** What a row is about, and the fingerprints of the original and the translation that it was made with. */
export type RowKey = { readonly type: string; readonly original: string; readonly translation: string } & (
  | { readonly recordId: string; readonly field: string; readonly source?: undefined }
  | { readonly source: Source }
);

/** Spreadsheets change line ends and trim cells, and neither is an edit. */
export const cellFingerprint = (text: string | null): string =>
  fingerprintOf((text ?? '').replace(/\r\n?/g, '\n').trim());

/** A phrase's key holds its original, so that no edit of the visible cell can misdirect the translation. */
export function rowKeyOf({ recordType, recordId, field, source, original, translation }: Entry): string {
  const about = source ? Buffer.from(JSON.stringify([source.option, source.original])).toString('base64url') : recordId;
  return [recordType, about, field, fingerprintOf(original), cellFingerprint(translation)].join('/');
}

const Spelling = z.tuple([z.string().nullable(), z.string()]);

/** Undefined if it is not a key that a sheet was made with. */
export function readRowKey(text: string): RowKey | undefined {
  const [, type, about = '', field = '', original = '', translation = ''] =
    /^(\w+)\/([\w-]+)\/(.+)\/([\w-]{16})\/([\w-]{16})$/.exec(text) ?? [];
  if (type === undefined) return undefined;
  try {
    if (type !== phraseType) return { type, recordId: Id.parse(about), field, original, translation };
    const [option, spelling] = Spelling.parse(JSON.parse(Buffer.from(about, 'base64url').toString()));
    const source = { kind: PhraseKind.schema.parse(field), option, original: spelling };
    return fingerprintOf(spelling) === original ? { type, source, original, translation } : undefined;
  } catch {
    return undefined;
  }
}
