import { defineTexts } from '../../i18n/texts.ts';

export const texts = defineTexts({
  save: { en: 'Save', ru: 'Сохранить' },
  discard: { en: 'Discard', ru: 'Отменить' },
  saved: { en: 'Saved', ru: 'Сохранено' },
  unsaved: { en: 'Not saved: {count, number}', ru: 'Не сохранено: {count, number}' },
  reason: { en: 'Corrected in the admin', ru: 'Исправлено в панели управления' },
  keys: {
    en: 'Type the right number. Enter and the arrow keys move between rows, Esc undoes a row, and Ctrl+Enter saves.',
    ru: 'Введите верное число. Enter и стрелки — переход по строкам, Esc — отмена в строке, Ctrl+Enter — сохранение.',
  },
  picture: { en: 'Picture', ru: 'Изображение' },
  untracked: { en: 'Not tracked', ru: 'Не учитывается' },
  notWhole: { en: 'Must be a whole number', ru: 'Введите целое число' },
  refused: { en: 'Not saved, because of “{title}”: {reason}', ru: 'Не сохранено из-за строки «{title}»: {reason}' },
  inDoubt: {
    en: 'Press Save again before you type more. Nothing is counted twice.',
    ru: 'Прежде чем продолжить, нажмите «Сохранить» ещё раз. Дважды ничего не учтётся.',
  },
  undoRow: { en: 'Undo this row', ru: 'Отменить правку в строке' },
});
