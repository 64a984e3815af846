import { creation, hasChanges, newRecord, revise } from 'shelfline';
import { conflict, invalid, type Phrase, PhraseCreated, PhraseDeleted, PhraseUpdated } from 'shelfline/contracts';
import type { PhraseRow } from '../entities.ts';
import type { WriteContext } from '../scope.ts';
import { changeOf, keyOf, toPhrase } from './phrase.ts';

type Fields = Omit<Phrase, 'id' | 'createdAt' | 'updatedAt'>;

export function checkPhrase({ kind, option, text }: Pick<Phrase, 'kind' | 'option'> & { text: string | null }): void {
  if (option !== null && kind !== 'optionValue') throw invalid("Only an option's value belongs to an option", 'option');
  if (text === null) return;
  if (kind === 'optionName' && text.length > 255) throw invalid('Is too long: the limit is 255 characters', 'text');
  if (kind === 'optionValue' && text.length > 1000) throw invalid('Is too long: the limit is 1000 characters', 'text');
}

async function checked(phrase: Phrase, { phrases, languages }: WriteContext): Promise<PhraseRow> {
  const { id, original } = phrase;
  checkPhrase(phrase);
  const row = { ...phrase, locale: languages.target(phrase.locale, 'locale'), key: keyOf(phrase) };
  const [rival] = await phrases.withKeys([row.key], [row.locale]);
  if (rival && rival.id !== id)
    throw conflict(`"${original}" has a translation in ${row.locale} already: the phrase ${rival.id}`, 'original');
  return row;
}

export async function createPhrase(fields: Fields, context: WriteContext): Promise<PhraseRow> {
  const { deletedAt, ...record } = newRecord(context.now());
  const phrase = await checked({ ...record, ...fields }, context);
  await context.phrases.add(phrase);
  context.publish(PhraseCreated, changeOf(phrase, creation(toPhrase(phrase))));
  return phrase;
}

export async function updatePhrase(
  stored: PhraseRow,
  fields: Partial<Fields>,
  context: WriteContext,
): Promise<PhraseRow> {
  const revised = toPhrase(stored);
  const locale = fields.locale && context.languages.target(fields.locale, 'locale');
  const changes = revise(revised, { ...fields, locale }, context.now());
  if (!hasChanges(changes)) return stored;
  const phrase = await checked(revised, context);
  await context.phrases.remove(stored);
  await context.phrases.add(phrase);
  context.publish(PhraseUpdated, changeOf(phrase, changes));
  return phrase;
}

export async function deletePhrase(phrase: PhraseRow, { phrases, publish, now }: WriteContext): Promise<void> {
  await phrases.remove(phrase);
  publish(PhraseDeleted, changeOf(phrase, { deletedAt: { from: null, to: now() } }));
}
