import { defineTexts } from '../../i18n/texts.ts';

export const texts = defineTexts({
  find: { en: 'Find by name', ru: 'Найти по названию' },
  expandAll: { en: 'Expand all', ru: 'Развернуть все' },
  collapseAll: { en: 'Collapse all', ru: 'Свернуть все' },
  expand: { en: 'Expand {title}', ru: 'Развернуть «{title}»' },
  collapse: { en: 'Collapse {title}', ru: 'Свернуть «{title}»' },
  addInside: { en: 'Add inside {title}', ru: 'Добавить в «{title}»' },
  moveTo: { en: 'Move {title} to…', ru: 'Переместить «{title}»…' },
  total: { en: '{count, number} in all', ru: 'Всего: {count, number}' },
  loading: { en: 'Loading…', ru: 'Загрузка…' },
  noMatch: { en: 'Nothing has such a name.', ru: 'С таким названием ничего нет.' },
  keys: {
    en: 'Drag a row to move it, or press Shift with an arrow: up and down reorder, right nests, left moves out.',
    ru: 'Перетащите строку или нажмите Shift со стрелкой: вверх и вниз — порядок, вправо — вложить, влево — вынести.',
  },
  movedInside: {
    en: 'Moved {title} to place {place} in {parent}.',
    ru: '«{title}» теперь на месте {place} в «{parent}».',
  },
  movedToTop: {
    en: 'Moved {title} to place {place} at the top level.',
    ru: '«{title}» теперь на месте {place} верхнего уровня.',
  },
  cannotMove: { en: '{title} cannot move that way.', ru: '«{title}» нельзя переместить в эту сторону.' },
  undone: { en: 'The move of {title} was undone.', ru: 'Перемещение «{title}» отменено.' },
  moveTitle: { en: 'Move “{title}”', ru: 'Переместить «{title}»' },
  inside: { en: 'Put it inside', ru: 'Куда поместить' },
  topLevel: { en: 'Top level', ru: 'Верхний уровень' },
  narrow: { en: 'Type a name to find others.', ru: 'Введите название, чтобы найти остальные.' },
  place: { en: 'Place', ru: 'Место' },
  first: { en: 'First', ru: 'В начале' },
  after: { en: 'After “{title}”', ru: 'После «{title}»' },
  move: { en: 'Move', ru: 'Переместить' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
});
