import { z } from 'zod';
import { AttachedField, anyone, ByIds, command, Id, perId, permission, query } from './core/index.ts';

export const readTranslations = permission('translations.read', 'viewer');
export const writeTranslations = permission('translations.write', 'editor');

/** The shop's languages. The first is that of the records' own fields. */
export const ListLocales = query('translations.listLocales', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.array(z.string()).readonly(),
});

const Text = z.string().nullable();

/** By locale, and then as in the record itself: `{ de: { name: 'Becher', seo: { title: '…' } } }`. */
export const Translations = z.record(
  z.string(),
  z.record(z.string(), z.union([z.string(), z.record(z.string(), z.string())])),
);
export type Translations = z.output<typeof Translations>;

export const GetTranslations = query('translations.get', {
  permission: readTranslations,
  input: ByIds,
  output: perId(Translations),
});

/** Each translatable field of a type of record, in each locale but the first. */
export const DescribeTranslations = query('translations.describe', {
  permission: readTranslations,
  input: z.strictObject({ type: z.string() }),
  output: z.array(AttachedField),
});

/** Changes only what it names. Null removes a text, a language or all, and so does an empty text. */
export const SetTranslations = command('translations.set', {
  permission: writeTranslations,
  input: z.strictObject({
    type: z.string(),
    id: Id,
    value: z
      .record(
        z.string(),
        z.record(z.string(), z.union([Text, z.record(z.string(), Text)], 'Must be a text, or null')).nullable(),
      )
      .nullable(),
  }),
  output: z.void(),
});

/** For each record that the caller may see, its slug in every locale. */
export const GetLocalSlugs = query('translations.getSlugs', {
  permission: anyone,
  input: ByIds.extend({ type: z.string() }),
  output: perId(z.record(z.string(), z.string())),
});
