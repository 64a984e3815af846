import { type AnyRecord, setField, valueOfField } from 'shelfline';
import { lens } from '../scope.ts';

export const showTexts = lens({
  parameter: 'locale',
  appliesTo: (_shape, _type, { translatable = [] }) => translatable.length > 0,
  async run({ type, records }, { texts, fields, languages, perspective }) {
    const fallbacks = languages.fallbacksOf(perspective.locale);
    if (fallbacks.length === 0) return;
    const byId = Map.groupBy(records as readonly AnyRecord[], ({ id }) => id);
    const own = new Set(fields.own(type).map(({ name }) => name));
    const attributes = new Set(records.flatMap(Object.keys));
    const found = await texts.ofRecords([...byId.keys()], fallbacks, [...attributes]);

    // The nearest locale comes last, and so stays.
    found.sort((a, b) => fallbacks.indexOf(b.locale) - fallbacks.indexOf(a.locale));
    for (const { recordId, field: name, text } of found) {
      for (const record of byId.get(recordId) ?? []) {
        // An attached text that is missing may be one that the reader must not see.
        const isShown = own.has(name)
          ? Object.hasOwn(record, name.split('.')[0] ?? '')
          : typeof valueOfField(record, { name }) === 'string';
        if (isShown) setField(record, { name }, text);
      }
    }
  },
});
