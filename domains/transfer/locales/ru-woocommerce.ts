export default {
  'No column is known as the price. If one is, give it the field regularPrice (--map "Header=regularPrice")':
    'Столбец с ценой не найден. Если он есть, сопоставьте его с полем regularPrice (--map "Header=regularPrice")',
  '{text} is not a date such as 2030-01-31': '{text} — не дата вида 2030-01-31',
  '{id} is also the ID of row {row}': 'Такой же ID {id} указан в строке {row}',
  '{sku} is the SKU of rows {row} and {other}. Name the parent as id:N':
    'Артикул {sku} есть в строках {row} и {other}. Укажите родительский товар как id:N',
  'Row {row} is itself a variation': 'Строка {row} сама является вариацией',
  'The sale does not run today, so the regular price applies':
    'Скидка сегодня не действует, поэтому взята обычная цена',
  "Variants cannot share stock, so this one's is not tracked":
    'У вариантов не может быть общего остатка, поэтому остаток этого варианта не учитывается',
  'The row is marked as out of stock, so its stock is 0': 'В строке указано «нет в наличии», поэтому остаток равен 0',
  '{type} is not built in': 'Тип {type} не встроенный',
  "A plugin's type is imported as simple": 'Товар с типом из плагина импортируется как простой',
  'An earlier row has this name and SKU too, and no ID. They are told apart by their order':
    'Выше есть строка с тем же названием и артикулом и без ID. Они различаются по порядку в файле',
  'Is not variable, yet has variations. They become further variants':
    'Товар не вариативный, но у него есть вариации. Они станут дополнительными вариантами',
  'A variable product takes its price from its variations': 'Цена вариативного товара берётся из его вариаций',
  'Variants have no status of their own, so this one is shown whenever its product is':
    'У вариантов нет своего статуса, поэтому этот вариант виден всегда, когда виден товар',
  'A product has one brand, so the first is used': 'У товара может быть только один бренд, поэтому взят первый',
};
