import { phrasesIn, spellingOf, translatePhrases } from '../phrases/in-records.ts';
import { lens } from '../scope.ts';

export const showPhrases = lens({
  parameter: 'locale',
  appliesTo: (_shape, _type, { translatable = [] }) => translatable.length > 0,
  async run({ type, records }, { phrases, fields, languages, perspective }) {
    const fallbacks = languages.fallbacksOf(perspective.locale);
    if (fallbacks.length === 0) return;
    const holders = fields.withPhrases(type);
    const sources = phrasesIn(records, holders);
    const found = await phrases.nearest([...sources.values()], fallbacks);
    if (!found.some(Boolean)) return;
    const translated = new Map([...sources.keys()].map((spelling, at) => [spelling, found[at]?.text]));
    for (const record of records)
      Object.assign(
        record,
        translatePhrases(record, holders, (source) => translated.get(spellingOf(source))),
      );
  },
});
