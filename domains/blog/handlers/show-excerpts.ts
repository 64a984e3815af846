import { makeExcerpt } from '../excerpt.ts';
import { lens } from '../scope.ts';

/** A made excerpt follows the content into the reader's language, unless staff have given one in that language. */
export const showExcerpts = lens({
  parameter: 'locale',
  runsLast: true,
  appliesTo: (_shape, type) => type === 'posts',
  run({ records, stored = records }) {
    for (const [index, record] of records.entries()) {
      const { content, excerpt } = stored[index] ?? record;
      if (!record.excerptIsMade) continue;
      if (record.excerpt !== excerpt) record.excerptIsMade = false;
      else if (typeof record.content === 'string' && record.content !== content)
        record.excerpt = makeExcerpt(record.content);
    }
  },
});
