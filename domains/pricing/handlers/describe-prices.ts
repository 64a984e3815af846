import { DescribePrices } from 'shelfline/contracts';
import { handle } from '../scope.ts';

const fields = [
  { field: 'price', kind: 'money', en: 'Price', ru: 'Цена' },
  { field: 'compareAtPrice', kind: 'money', en: 'Compare-at price', ru: 'Старая цена' },
  { field: 'sale.price', kind: 'money', en: 'Sale price', ru: 'Цена по акции' },
  { field: 'sale.startsAt', kind: 'date', en: 'Sale starts', ru: 'Начало акции' },
  { field: 'sale.endsAt', kind: 'date', en: 'Sale ends', ru: 'Конец акции' },
] as const;

export const describePrices = handle(DescribePrices, (_input, { currencies }) =>
  currencies.codes.flatMap((code) =>
    fields.map(({ field, kind, en, ru }) => ({
      name: `${code}.${field}`,
      label: { en: `${en} (${code})`, ru: `${ru} (${code})` },
      kind,
      filterable: false,
      searchable: false,
      public: false,
      standsFor: { field, parameter: 'currency', value: code },
    })),
  ),
);
