import type { Locale } from 'shelfline/contracts';

const rightToLeft = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa'];

/** The attributes of an element whose text is in one of the shop's languages. Firefox lacks `getTextInfo`. */
export const textIn = (lang: string | undefined) =>
  lang ? { lang, dir: rightToLeft.includes(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr' } : {};

export const languageName = (lang: string, locale: Locale) =>
  new Intl.DisplayNames(locale, { type: 'language' }).of(lang) ?? lang;
