import { hash } from 'node:crypto';
import type { TextToTranslate } from 'shelfline/contracts';
import { keyOf } from '../phrases/phrase.ts';
import type { Entry } from './entries.ts';

/**
 * No table holds the entries, so an entry's id is that of its record or phrase, with the last digits flipped by a mask
 * of its field and locale. Masking it again gives the first id back.
 */
export function masked(id: string, field: string, locale: string): string {
  const mask = BigInt(`0x${hash('sha1', `${locale} ${field}`).slice(0, 12)}`);
  return id.slice(0, -12) + (BigInt(`0x${id.slice(-12)}`) ^ mask).toString(16).padStart(12, '0');
}

/** A UUID of version 8 for a phrase's key, whether or not it has a translation. */
export const idOfKey = (key: string): string =>
  hash('sha1', key).replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');

export function toText({ source, ...text }: Entry): TextToTranslate {
  return { id: masked(source ? idOfKey(keyOf(source)) : (text.recordId ?? ''), text.field, text.locale), ...text };
}
