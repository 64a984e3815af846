import { valueOfField } from 'shelfline';
import { Failure, type ParsedInputOf, type Problem, SetTranslations } from 'shelfline/contracts';
import { cleanText, type Field, fingerprintOf } from '../fields.ts';
import { handle, type WriteContext } from '../scope.ts';
import { checkSlugs } from '../slugs.ts';

type Given = NonNullable<ParsedInputOf<typeof SetTranslations>['value']>;

interface Write {
  readonly locale: string;
  readonly field: Field;
  readonly text: string | null;
}

/** Each text under its field's name. An object's members are texts of their own. */
const flattened = (texts: NonNullable<Given[string]>): [string, string | null][] =>
  Object.entries(texts).flatMap(([name, value]) =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).map(([member, text]): [string, string | null] => [`${name}.${member}`, text])
      : [[name, value]],
  );

function writesIn(given: Given, fields: readonly Field[], { languages, sanitizer }: WriteContext): Write[] {
  const writes: Write[] = [];
  const problems: Problem[] = [];
  for (const [tag, texts] of Object.entries(given)) {
    const locale = languages.target(tag, 'value', tag);
    for (const [name, text] of texts ? flattened(texts) : fields.map(({ name }) => [name, null] as const)) {
      const path = ['value', tag, ...name.split('.')];
      // Null for an object removes all its members.
      const named = fields.filter(
        (field) => field.name === name || (text === null && field.name.startsWith(`${name}.`)),
      );
      if (named.length === 0) {
        const known = fields.map((field) => field.name).join(', ');
        problems.push({ message: `"${name}" has no translation here. These do: ${known}`, path });
      }
      for (const field of named) {
        try {
          writes.push({ locale, field, text: cleanText(text, field, sanitizer, ...path) });
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
          problems.push(...error.problems);
        }
      }
    }
  }
  if (problems.length > 0) throw new Failure('invalid', problems);
  return [...new Map(writes.map((write) => [`${write.locale} ${write.field.name}`, write])).values()];
}

export const setTranslations = handle(SetTranslations, async ({ type, id, value }, context) => {
  const { texts, fields, languages } = context;
  const given = value ?? Object.fromEntries(languages.others.map((locale) => [locale, null]));
  const stored = await texts.ofRecords([id], languages.others);
  const storedFor = ({ locale, field }: Write) =>
    stored.find((text) => text.locale === locale && text.field === field.name);
  const changed = writesIn(given, await fields.all(type), context).filter(
    (write) => write.text !== (storedFor(write)?.text ?? null),
  );
  const record =
    changed.length > 0 &&
    (await fields.originalOf(
      type,
      id,
      changed.map(({ field }) => field),
    ));
  if (!record) return;

  for (const former of changed.flatMap((write) => storedFor(write) ?? [])) {
    await texts.remove(former);
    if (former.field === 'slug') await texts.keepFormerSlug(type, former);
  }
  await texts.add(
    changed.flatMap(({ locale, field, text }) =>
      text === null
        ? []
        : { recordId: id, locale, field: field.name, type, original: fingerprintOf(valueOfField(record, field)), text },
    ),
  );
  for (const { locale, field } of changed) if (field.name === 'slug') await checkSlugs(type, record, locale, context);
  texts.noteChanged(
    type,
    id,
    changed.map(({ field }) => field.name),
  );
});
