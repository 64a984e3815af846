export default {
  'Must not be zero': 'Не может быть нулём',
  'Give either variantId or sku': 'Укажите либо variantId, либо sku',
  'There is no variant {id}': 'Вариант {id} не найден',
  'There is no variant with the SKU "{sku}"': 'Вариант с артикулом «{sku}» не найден',
  'Several variants have the SKU "{sku}". Give a variantId.':
    'Артикул «{sku}» есть у нескольких вариантов. Укажите variantId.',
  'Not enough stock of "{variant}": {wanted} wanted, {left} left':
    'Недостаточно товара «{variant}»: нужно {wanted}, осталось {left}',
  'A stock of {stock} is out of range': 'Остаток {stock} выходит за допустимые пределы',
};
