import type { Attributes } from 'shelfline';
import type { Image, Product, Variant } from 'shelfline/contracts';
import type { PhraseField } from '../fields.ts';
import type { Source } from './phrase.ts';

/** Gives a phrase's translation, if it has one. */
export type Translate = (source: Source) => string | undefined;

function inImage(image: Image, translate: Translate): Image {
  const alt = image.alt && translate({ kind: 'alt', original: image.alt, option: null });
  return alt ? { ...image, alt } : image;
}

/** A product lists each option's values, and a variant has one value for each. */
function inOptions(options: Product['options'] | Variant['options'], translate: Translate): unknown {
  const given = Array.isArray(options)
    ? options
    : Object.entries(options).map(([name, value]) => ({ name, values: [value] }));
  const names = given.map(({ name }) => translate({ kind: 'optionName', original: name, option: null }) ?? name);
  // Two options with one translation would become one, and lose a value.
  const areDistinct = new Set(names).size === names.length;
  const shown = given.map(({ name: option, values }, at) => ({
    name: (areDistinct && names[at]) || option,
    values: [
      ...new Set(
        values.map((original) => (original && translate({ kind: 'optionValue', original, option })) || original),
      ),
    ],
  }));
  return Array.isArray(options) ? shown : Object.fromEntries(shown.map(({ name, values }) => [name, values[0]]));
}

/** Those of a record's attributes that hold phrases, translated. The record is left as it is. */
export function translatePhrases(record: Attributes, fields: readonly PhraseField[], translate: Translate): Attributes {
  const translated: Attributes = {};
  for (const { name, holds } of fields) {
    const value = record[name];
    if (!value) continue;
    if (holds === 'options') translated[name] = inOptions(value as Product['options'], translate);
    else if (Array.isArray(value)) translated[name] = value.map((image) => inImage(image, translate));
    else translated[name] = inImage(value as Image, translate);
  }
  return translated;
}

/** The different phrases that some records hold. */
export function phrasesIn(records: readonly Attributes[], fields: readonly PhraseField[]): Map<string, Source> {
  const sources = new Map<string, Source>();
  for (const record of records)
    translatePhrases(record, fields, (source) => void sources.set(spellingOf(source), source));
  return sources;
}

export const spellingOf = ({ kind, option, original }: Source): string => `${kind}\0${option}\0${original}`;
