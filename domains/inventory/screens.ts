import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    stockAdjustments: {
      label: {
        one: { en: 'Stock adjustment', ru: 'Движение остатков' },
        many: { en: 'Stock adjustments', ru: 'Движения остатков' },
      },
      icon: 'box',
      order: 25,
      readOnly: true,
      titleField: 'reference',
      columns: ['reference', 'reason', 'variants', 'createdAt'],
      hidden: ['updatedAt'],
      lookups: { variant: { type: 'variants', by: 'id' } },
      labels: {
        reference: { en: 'Reference', ru: 'Основание' },
        reason: { en: 'Reason', ru: 'Причина' },
        lines: { en: 'Lines', ru: 'Строки' },
        variant: { en: 'Variant', ru: 'Вариант' },
        variants: { en: 'Variants', ru: 'Варианты' },
        variantId: { en: 'Variant id', ru: 'ID варианта' },
        sku: { en: 'SKU', ru: 'Артикул' },
        delta: { en: 'Change', ru: 'Изменение' },
        stock: { en: 'Stock left', ru: 'Остаток' },
      },
    },
  },
});
