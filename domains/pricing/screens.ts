import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  attached: { prices: { en: 'Prices in other currencies', ru: 'Цены в других валютах' } },
  tools: [
    {
      with: 'products',
      path: '/prices/fill',
      label: { en: 'Fill a currency', ru: 'Заполнить цены в валюте' },
      hint: {
        en: 'Converts the prices of all variants at your rate, with their compare-at prices and sales.',
        ru: 'Пересчитывает по вашему курсу цены всех вариантов, включая старые цены и акции.',
      },
      choices: { from: 'currency', to: { parameter: 'currency', exceptDefault: true } },
      // These inputs take a decimal comma too.
      widgets: { rate: 'money', step: 'money', ending: 'money' },
      hidden: ['id'],
      labels: {
        from: { en: 'From', ru: 'Из валюты' },
        to: { en: 'To', ru: 'В валюту' },
        rate: { en: 'Rate', ru: 'Курс' },
        step: { en: 'Step', ru: 'Шаг' },
        ending: { en: 'Ending', ru: 'Окончание' },
        round: { en: 'Rounding', ru: 'Округление' },
        'round.nearest': { en: 'To the nearest', ru: 'До ближайшего' },
        'round.up': { en: 'Up', ru: 'Вверх' },
        overwrite: { en: 'Replace the prices that are set', ru: 'Заменить уже заданные цены' },
        dryRun: { en: 'Preview', ru: 'Предпросмотр' },
        added: { en: 'Added', ru: 'Добавлено' },
        replaced: { en: 'Replaced', ru: 'Заменено' },
        kept: { en: 'Kept', ru: 'Без изменений' },
        withoutSource: { en: 'With no price to convert', ru: 'Без исходной цены' },
        sample: { en: 'Sample', ru: 'Примеры' },
        product: { en: 'Product', ru: 'Товар' },
        sku: { en: 'SKU', ru: 'Артикул' },
        source: { en: 'Converted from', ru: 'Исходная цена' },
        oldPrice: { en: 'Price before', ru: 'Цена до' },
        newPrice: { en: 'Price after', ru: 'Цена после' },
        oldCompareAtPrice: { en: 'Compare-at before', ru: 'Старая цена до' },
        newCompareAtPrice: { en: 'Compare-at after', ru: 'Старая цена после' },
        oldSalePrice: { en: 'Sale price before', ru: 'Цена по акции до' },
        newSalePrice: { en: 'Sale price after', ru: 'Цена по акции после' },
      },
      hints: {
        rate: {
          en: 'What one unit of the first currency is worth in the second.',
          ru: 'Сколько стоит единица первой валюты во второй.',
        },
        step: {
          en: 'Round to a multiple of this, such as 0.05 or 10.',
          ru: 'Округлять до кратного, например 0.05 или 10.',
        },
        ending: { en: 'Prices end in this, such as .99.', ru: 'На что оканчиваются цены, например .99.' },
      },
    },
  ],
});
