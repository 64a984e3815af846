import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    phrases: {
      label: { one: { en: 'Phrase', ru: 'Фраза' }, many: { en: 'Phrases', ru: 'Фразы' } },
      icon: 'tag',
      order: 71,
      titleField: 'original',
      columns: ['original', 'text', 'locale', 'kind'],
      labels: {
        original: { en: 'Original', ru: 'Оригинал' },
        text: { en: 'Translation', ru: 'Перевод' },
        locale: { en: 'Language', ru: 'Язык' },
        kind: { en: 'Kind', ru: 'Вид' },
        option: { en: 'Only in the option', ru: 'Только в опции' },
      },
      hints: {
        option: {
          en: "For an option's value. Leave it empty to translate the value in every option.",
          ru: 'Для значения опции. Оставьте пустым, чтобы перевести значение во всех опциях.',
        },
      },
    },
  },
});
