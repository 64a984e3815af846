export default {
  'There is no product {id}': 'Товар {id} не найден',
  'There is no product with the slug "{slug}"': 'Товар с адресом «{slug}» не найден',
  'There is no variant {id}': 'Вариант {id} не найден',
  'There is no category {id}': 'Категория {id} не найдена',
  'The product {id} is deleted': 'Товар {id} удалён',
  'The variant {id} is deleted': 'Вариант {id} удалён',
  'The product of the variant {id} is deleted': 'Товар, к которому относится вариант {id}, удалён',
  'Its product "{name}" is deleted. Restore that first.': 'Товар «{name}» удалён. Сначала восстановите его.',
  'This category still has products ({count}). Move or delete them first.':
    'В этой категории есть товары ({count}). Сначала переместите или удалите их.',
  'This product is listed twice': 'Этот товар указан дважды',
  'This product has no variant {id}': 'У этого товара нет варианта {id}',
  'This product has {count} variants. Set the {field} on one of them.':
    'У товара несколько вариантов ({count}). Задайте это значение ({field}) в одном из них.',
  'A new product cannot be a deleted one': 'Нельзя создать товар сразу удалённым',
  'This variant is listed twice': 'Этот вариант указан дважды',
};
