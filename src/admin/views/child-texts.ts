import { defineTexts } from '../i18n/texts.ts';

export const texts = defineTexts({
  add: { en: 'Add {label}', ru: 'Добавить' },
  loading: { en: 'Loading…', ru: 'Загрузка…' },
  empty: { en: 'There are none yet.', ru: 'Пока ничего нет.' },
  actions: { en: 'Actions', ru: 'Действия' },
  row: { en: '{label} {number}', ru: '{label} {number}' },
  details: { en: 'More fields', ru: 'Другие поля' },
  save: { en: 'Save row', ru: 'Сохранить строку' },
  discard: { en: 'Discard the changes', ru: 'Отменить изменения' },
  history: { en: 'History', ru: 'История' },
  historyOf: { en: 'History: {name}', ru: 'История: {name}' },
  close: { en: 'Close', ru: 'Закрыть' },
  deleteRow: { en: 'Delete row', ru: 'Удалить строку' },
  delete: { en: 'Delete', ru: 'Удалить' },
  sure: { en: 'Delete {name}?', ru: 'Удалить «{name}»?' },
  saved: { en: 'The row is saved.', ru: 'Строка сохранена.' },
  deleted: { en: 'The row is deleted.', ru: 'Строка удалена.' },
  conflict: {
    en: 'Someone else changed this row meanwhile, so nothing was done. What you typed is kept: repeat the action to go ahead.',
    ru: 'Эту строку тем временем изменил кто-то другой, поэтому действие не выполнено. Введённое вами не потеряно: повторите действие, чтобы продолжить.',
  },
  theirs: { en: 'Their values:', ru: 'Новые значения:' },
});
