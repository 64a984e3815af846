export default {
  'There is no bulk edit {id}': 'Массовое изменение {id} не найдено',
  'There is no category {id}': 'Категория {id} не найдена',
  'This edit is undone already': 'Это изменение уже отменено',
  'Give either ids, or all with any filters': 'Укажите либо ids, либо all и нужные фильтры',
  'Give filters as query parameters, as in a list': 'Укажите фильтры в параметрах запроса, как для списка',
  'One edit takes at most {max} products, and {total} are selected':
    'Выбрано слишком много товаров: {total}. Максимум за один раз: {max}',
  'One edit takes at most {max} variants, and {total} are selected':
    'Выбрано слишком много вариантов: {total}. Максимум за один раз: {max}',
  'The price of "{name}" would be below zero': 'Цена «{name}» стала бы отрицательной',
  'The price of "{name}" would have more than {max} digits': 'В цене «{name}» стало бы больше {max} цифр',
  'This sale would be over already': 'Срок этой акции уже истёк',
  'Products have no attached field "{key}" to set':
    'У товаров нет дополнительного поля «{key}», которое можно заполнить',
};
