import { type AnyRecord, setField, valueOfField } from 'shelfline';
import { lens } from '../scope.ts';

const attributeOf = (field: string) => field.split('.')[0] ?? '';

const holdsText = (value: unknown): boolean =>
  typeof value === 'string' || (typeof value === 'object' && value !== null && Object.values(value).some(holdsText));

export const showTexts = lens({
  parameter: 'locale',
  appliesTo: (_shape, _type, { translatable = [] }) => translatable.length > 0,
  async run({ type, records }, { texts, fields, languages, perspective, records: { shapes } }) {
    const fallbacks = languages.fallbacksOf(perspective.locale);
    if (fallbacks.length === 0) return;
    const byId = Map.groupBy(records as readonly AnyRecord[], ({ id }) => id);
    const own = new Set(fields.own(type).map(({ name }) => name));
    const attributes = new Set([...own].map(attributeOf).filter((name) => records.some((record) => name in record)));
    for (const record of records) {
      for (const name in record)
        if (!(name in (shapes.get(type)?.shape ?? {})) && name !== 'slugs' && holdsText(record[name]))
          attributes.add(name);
    }
    if (attributes.size === 0) return;
    const found = await texts.ofRecords([...byId.keys()], fallbacks, [...attributes]);

    // The nearest locale comes last, and so stays.
    found.sort((a, b) => fallbacks.indexOf(b.locale) - fallbacks.indexOf(a.locale));
    for (const { recordId, field: name, text } of found) {
      for (const record of byId.get(recordId) ?? []) {
        // An attached text that is missing may be one that the reader must not see.
        const isShown = own.has(name)
          ? Object.hasOwn(record, attributeOf(name))
          : typeof valueOfField(record, { name }) === 'string';
        if (isShown) setField(record, { name }, text);
      }
    }
  },
});
