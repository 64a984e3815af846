import { defineScreens } from 'shelfline';

const labels = {
  original: { en: 'Original', ru: 'Оригинал' },
  text: { en: 'Translation', ru: 'Перевод' },
  locale: { en: 'Language', ru: 'Язык' },
};

export const screens = defineScreens({
  attached: { slugs: { en: 'Slugs by language', ru: 'Адреса по языкам' } },
  resources: {
    texts: {
      label: { one: { en: 'Translation', ru: 'Перевод' }, many: { en: 'Translations', ru: 'Переводы' } },
      icon: 'article',
      order: 70,
      titleField: 'original',
      choices: { locale: 'locale' },
      columns: ['original', 'translation', 'locale', 'state', 'recordName', 'field'],
      aside: ['state', 'locale', 'inheritedFrom', 'recordType', 'recordName', 'field'],
      hidden: ['recordId', 'updatedAt'],
      widgets: { original: 'textarea', translation: 'textarea' },
      labels: {
        ...labels,
        translation: labels.text,
        state: { en: 'State', ru: 'Состояние' },
        type: { en: 'Type', ru: 'Тип' },
        recordType: { en: 'Type', ru: 'Тип' },
        recordName: { en: 'Record', ru: 'Запись' },
        field: { en: 'Field', ru: 'Поле' },
        inheritedFrom: { en: 'Inherited from', ru: 'Унаследован из языка' },
        confirm: { en: 'Confirm as still right', ru: 'Подтвердить, что перевод верен' },
      },
    },
    phrases: {
      label: { one: { en: 'Phrase', ru: 'Фраза' }, many: { en: 'Phrases', ru: 'Фразы' } },
      icon: 'tag',
      order: 71,
      titleField: 'original',
      choices: { locale: 'locale' },
      columns: ['original', 'text', 'locale', 'kind'],
      labels: {
        ...labels,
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
  downloads: [
    {
      with: 'texts',
      forEach: 'locale',
      path: '/translations/export?state=missing,outdated',
      label: {
        en: 'Missing and outdated texts, for a translator',
        ru: 'Непереведённые и устаревшие тексты, для переводчика',
      },
    },
    {
      with: 'texts',
      forEach: 'locale',
      path: '/translations/export',
      label: { en: 'All texts, for a translator', ru: 'Все тексты, для переводчика' },
    },
  ],
});
