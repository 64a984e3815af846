import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    imports: {
      label: { one: { en: 'Import', ru: 'Импорт' }, many: { en: 'Imports', ru: 'Импорт' } },
      icon: 'upload',
      order: 40,
      upload: true,
      titleField: 'fileName',
      columns: ['fileName', 'status', 'actor', 'createdAt', 'finishedAt'],
      labels: {
        fileName: { en: 'File', ru: 'Файл' },
        fileBytes: { en: 'Size in bytes', ru: 'Размер в байтах' },
        options: { en: 'Options', ru: 'Параметры' },
        actor: { en: 'By', ru: 'Автор' },
        progress: { en: 'Progress', ru: 'Ход выполнения' },
        startedAt: { en: 'Started', ru: 'Время начала' },
        reason: { en: 'Reason', ru: 'Причина' },
        report: { en: 'Report', ru: 'Отчёт' },
      },
    },
  },
  downloads: [
    {
      with: 'products',
      path: '/export?format=shelfline',
      label: { en: 'CSV, with every field', ru: 'CSV со всеми полями' },
      filtered: true,
    },
    {
      with: 'products',
      path: '/export?format=xlsx',
      label: { en: 'Excel workbook, with every field', ru: 'Книга Excel со всеми полями' },
      filtered: true,
    },
    {
      with: 'products',
      path: '/export?format=shopify',
      label: { en: 'CSV for Shopify', ru: 'CSV для Shopify' },
      filtered: true,
    },
  ],
  cards: [
    {
      with: 'imports',
      label: { en: 'Failed imports', ru: 'Сбои импорта' },
      filters: { status: 'failed' },
      detail: 'createdAt',
    },
  ],
});
