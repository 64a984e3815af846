import { ConfirmTranslation, conflict, GetTextsByIds, notFound, TranslateText } from 'shelfline/contracts';
import type { Entry } from '../progress/entries.ts';
import { entriesByIds } from '../progress/find.ts';
import { toText } from '../progress/ids.ts';
import { confirm, failureAt, saveEdits } from '../progress/writes.ts';
import { handle, type ReadContext } from '../scope.ts';

async function entryOf(id: string, context: ReadContext): Promise<Entry> {
  const [entry] = await entriesByIds([id], context);
  if (!entry) throw notFound(`There is no text ${id}`);
  return entry;
}

export const getTextsByIds = handle(GetTextsByIds, ({ ids }, context) =>
  context.readIn({}, async () => (await entriesByIds(ids, context)).map(toText)),
);

export const translateText = handle(TranslateText, async ({ id, translation }, context) => {
  const entry = await entryOf(id, context);
  if (translation === undefined || translation === entry.translation) return toText(entry);
  await saveEdits([{ entry, text: translation?.trim() ? translation : null }], context).catch((error: unknown) => {
    throw failureAt(error, 'translation');
  });
  return toText(await entryOf(id, context));
});

export const confirmTranslation = handle(ConfirmTranslation, async ({ id }, context) => {
  const entry = await entryOf(id, context);
  if (entry.state === 'missing') throw conflict('This text has no translation to confirm');
  if (entry.state === 'outdated' && !entry.source) await confirm(entry, context);
  return toText({ ...entry, state: 'translated' });
});
