import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    synonyms: {
      label: { one: { en: 'Synonym group', ru: 'Группа синонимов' }, many: { en: 'Synonyms', ru: 'Синонимы' } },
      icon: 'star',
      order: 60,
      titleField: 'words',
      columns: ['words', 'updatedAt'],
      labels: { words: { en: 'Words', ru: 'Слова' } },
      hints: {
        words: {
          en: 'From 2 to 50 words or phrases that mean the same. A search for one also finds the others.',
          ru: 'От 2 до 50 слов или фраз с одним значением. Поиск по одному из них находит и остальные.',
        },
      },
    },
  },
});
