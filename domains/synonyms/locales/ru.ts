export default {
  'There is no synonym group {id}': 'Группа синонимов {id} не найдена',
  'The synonym group {id} is deleted': 'Группа синонимов {id} удалена',
  'A store can have at most {max} synonym groups. Delete one first.':
    'Слишком много групп синонимов. Максимум: {max}. Сначала удалите одну из них.',
  '"{entry}" has no letter or digit to search for': 'В «{entry}» нет ни букв, ни цифр, по которым можно искать',
  '"{entry}" is in the group twice. Search ignores case and accents.':
    '«{entry}» встречается в группе дважды. Поиск не учитывает регистр и диакритические знаки.',
};
