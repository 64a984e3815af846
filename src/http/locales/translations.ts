import type { Locale } from 'shelfline/contracts';
import { type Phrases, phrasebook, type Translate } from './phrasebook.ts';

/** For each language, a module whose default export is its phrases. The first request that needs it loads it. */
export type Translations = Readonly<Partial<Record<Exclude<Locale, 'en'>, () => Promise<{ default: Phrases }>>>>;

/** Gives nothing for English, in which messages are written. */
export type Translator = (locale: Locale) => Promise<Translate> | undefined;

const core: Translations = { ru: () => import('./ru.ts') };

export function createTranslator(ofDomains: readonly Translations[]): Translator {
  const loaded = new Map<Locale, Promise<Translate>>();

  async function load(locale: keyof Translations): Promise<Translate> {
    const modules = await Promise.all([core, ...ofDomains].map((translations) => translations[locale]?.()));
    return phrasebook(Object.fromEntries(modules.flatMap((module) => Object.entries(module?.default ?? {}))));
  }

  return (locale) => {
    if (locale === 'en') return undefined;
    if (!loaded.has(locale)) loaded.set(locale, load(locale));
    return loaded.get(locale);
  };
}
