import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    missedSearches: {
      label: {
        one: { en: 'Missed search', ru: 'Запрос без результатов' },
        many: { en: 'Missed searches', ru: 'Не нашли в поиске' },
      },
      icon: 'search',
      order: 61,
      titleField: 'text',
      columns: ['text', 'count', 'lastDay'],
      widgets: { lastDay: 'date' },
      inbox: { label: { en: 'Make a synonym', ru: 'Создать синоним' }, type: 'synonyms', values: { words: 'text' } },
      labels: {
        text: { en: 'Searched for', ru: 'Запрос' },
        count: { en: 'Times', ru: 'Сколько раз' },
        lastDay: { en: 'Last on', ru: 'Последний раз' },
      },
    },
  },
});
