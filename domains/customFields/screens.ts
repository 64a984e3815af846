import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    customFields: {
      label: {
        one: { en: 'Custom field', ru: 'Дополнительное поле' },
        many: { en: 'Custom fields', ru: 'Дополнительные поля' },
      },
      icon: 'tag',
      order: 55,
      titleField: 'label',
      columns: ['label', 'key', 'on', 'kind', 'public', 'valuesCount'],
      aside: ['filterable', 'searchable', 'public', 'valuesCount'],
      defaults: { on: 'products', kind: 'text' },
      labels: {
        on: { en: 'Belongs to', ru: 'Относится к' },
        key: { en: 'Key', ru: 'Ключ' },
        label: { en: 'Label', ru: 'Название' },
        kind: { en: 'Kind', ru: 'Тип' },
        choices: { en: 'Choices', ru: 'Варианты выбора' },
        filterable: { en: 'In filters', ru: 'В фильтрах' },
        searchable: { en: 'In search', ru: 'В поиске' },
        public: { en: 'Public', ru: 'Видно всем' },
        valuesCount: { en: 'Records with a value', ru: 'Записей со значением' },
      },
      hints: {
        key: {
          en: 'Its name in the API and in files. If left empty, it is made from the label.',
          ru: 'Имя поля в API и файлах. Если не заполнить, оно будет составлено из названия.',
        },
        choices: {
          en: 'A choice needs them. A list with choices holds only those.',
          ru: 'Обязательны для выбора. Список с вариантами может содержать только их.',
        },
        public: {
          en: 'Otherwise only staff see it, filter by it and search in it.',
          ru: 'Иначе видеть его, фильтровать и искать по нему могут только сотрудники.',
        },
        valuesCount: {
          en: 'Deleting the field hides these values. Restoring it brings them back.',
          ru: 'Удаление поля скрывает эти значения. Восстановление возвращает их.',
        },
      },
    },
  },
  attached: { custom: { en: 'Custom fields', ru: 'Дополнительные поля' } },
});
