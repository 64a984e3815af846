import { CreatePhrase, DeletePhrase, SetPhrases, UpdatePhrase } from 'shelfline/contracts';
import { keyOf, toPhrase } from '../phrases/phrase.ts';
import { checkPhrase, createPhrase, deletePhrase, updatePhrase } from '../phrases/writes.ts';
import { failureAt } from '../progress/writes.ts';
import { handle } from '../scope.ts';

export const create = handle(CreatePhrase, async (fields, context) => toPhrase(await createPhrase(fields, context)));

export const update = handle(UpdatePhrase, async ({ id, ...fields }, context) =>
  toPhrase(await updatePhrase(await context.phrases.get(id, context.languages.others), fields, context)),
);

export const remove = handle(DeletePhrase, async ({ id }, context) => {
  const phrase = await context.phrases.get(id, context.languages.others);
  await deletePhrase(phrase, context);
  return toPhrase(phrase);
});

export const set = handle(SetPhrases, async ({ phrases }, context) => {
  const outcomes: ('created' | 'updated' | 'deleted' | 'unchanged')[] = [];
  for (const [at, { text, ...source }] of phrases.entries()) {
    const locale = context.languages.target(source.locale, 'phrases', at, 'locale');
    try {
      checkPhrase({ ...source, text });
    } catch (error) {
      throw failureAt(error, 'phrases', at);
    }
    const [stored] = await context.phrases.withKeys([keyOf(source)], [locale]);
    if ((stored?.text ?? null) === text) outcomes.push('unchanged');
    else if (text === null) outcomes.push('deleted');
    else outcomes.push(stored ? 'updated' : 'created');

    if (text !== null)
      await (stored ? updatePhrase(stored, { text }, context) : createPhrase({ ...source, text }, context));
    else if (stored) await deletePhrase(stored, context);
  }
  return outcomes;
});
