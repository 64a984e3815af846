import { GetPrices, GetTranslations, ListPhrases } from 'shelfline/contracts';

// How records must look in a locale and a currency, worked out from what staff wrote. No lens has a part in it.

const fallbacks = { de: ['de'], 'de-CH': ['de-CH', 'de'], sv: ['sv'] };
const isSame = (a, b) => a?.toLowerCase() === b?.toLowerCase();

export async function readForeign(app, { products, categories, variants }) {
  return {
    translations: await app.query(GetTranslations, { ids: [...products, ...categories] }),
    phrases: (await app.query(ListPhrases, { page: { size: 100 } })).items,
    prices: await app.query(GetPrices, { ids: variants }),
  };
}

export function lensOf({ translations, phrases, prices }, { locale, currency = 'USD' }) {
  const chain = fallbacks[locale] ?? [];
  const nearest = (textIn) => chain.map(textIn).find(Boolean);

  function phraseFor(kind, original, option = undefined) {
    const textIn = (tag, within) =>
      phrases.find(
        (one) =>
          one.locale === tag && one.kind === kind && isSame(one.original, original) && isSame(one.option, within),
      )?.text;
    return nearest((tag) => textIn(tag, option) ?? textIn(tag, undefined)) ?? original;
  }

  function pricesOf({ id }) {
    const { price = null, sale = null } = prices[id]?.[currency] ?? {};
    return { regularPrice: price, sale };
  }

  return {
    phraseFor,
    texts(record) {
      const shown = (field) => nearest((tag) => translations[record.id]?.[tag]?.[field]) ?? record[field];
      return { ...record, name: shown('name'), slug: shown('slug') };
    },
    variant(variant) {
      const options = Object.entries(variant.options).map(([name, value]) => [
        phraseFor('optionName', name),
        phraseFor('optionValue', value, name),
      ]);
      return { ...variant, options: Object.fromEntries(options), ...(currency !== 'USD' && pricesOf(variant)) };
    },
  };
}
