import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    stockLevels: {
      label: { one: { en: 'Stock level', ru: 'Остаток' }, many: { en: 'Inventory', ru: 'Склад' } },
      icon: 'box',
      order: 15,
      columns: ['name', 'sku', 'stock'],
      adjust: {
        field: 'stock',
        type: 'stockAdjustments',
        path: '/stock-adjustments',
        key: 'variantId',
        opens: 'product',
        pictures: { variant: 'image', product: 'images' },
      },
      labels: {
        sku: { en: 'SKU', ru: 'Артикул' },
        stock: { en: 'Stock', ru: 'Остаток' },
        lowStock: { en: 'Low stock', ru: 'Заканчивается' },
        product: { en: 'Product', ru: 'Товар' },
        variant: { en: 'Variant', ru: 'Вариант' },
      },
    },
    stockAdjustments: {
      label: {
        one: { en: 'Stock adjustment', ru: 'Движение остатков' },
        many: { en: 'Stock adjustments', ru: 'Движения остатков' },
      },
      icon: 'history',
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
  attached: { totalStock: { en: 'Total stock', ru: 'Общий остаток' } },
  cards: [
    {
      with: 'stockLevels',
      label: { en: 'Low stock', ru: 'Заканчивается на складе' },
      filters: { lowStock: true },
      sort: 'stock',
      detail: 'stock',
    },
  ],
});
