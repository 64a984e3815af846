export default {
  'No column is known as the price. If one is, give it the field regularPrice (--map "Header=regularPrice")':
    'Столбец с ценой не найден. Если он есть, сопоставьте его с полем regularPrice (--map "Header=regularPrice")',
  '{text} is not a date such as 2030-01-31': '{text} — не дата вида 2030-01-31',
  '{id} is also the ID of row {row}': 'Такой же ID {id} указан в строке {row}',
  '{sku} is the SKU of rows {row} and {other}. Name the parent as id:N':
    'Артикул {sku} есть в строках {row} и {other}. Укажите родительский товар как id:N',
  'Row {row} is itself a variation': 'Строка {row} сама является вариацией',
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
  'A product has one brand, so the first is used': 'У товара может быть только один бренд, поэтому взят первый',
  "The number is read as a spreadsheet's count of days":
    'Число прочитано как порядковый номер дня в электронной таблице',
  'A product is in both lists and search or in neither, so this one is in both':
    'Товар виден либо и в списках, и в поиске, либо нигде, поэтому этот товар виден и там, и там',
  'A product is in both lists and search or in neither, so this one is unlisted':
    'Товар виден либо и в списках, и в поиске, либо нигде, поэтому этот товар скрыт из списков и поиска',
  'Only the WordPress site can fill this in, so it is removed':
    'Это содержимое может подставить только сайт на WordPress, поэтому оно удалено',
  "A plugin's shortcode stays as text": 'Шорткод плагина остаётся текстом',
  'The sale ends before it starts, so the regular price applies':
    'Скидка заканчивается раньше, чем начинается, поэтому действует обычная цена',
  'The sale keeps its dates, which have passed. Give it new or blank ones to run it again':
    'У скидки остались прежние даты, и они уже прошли. Чтобы возобновить её, укажите новые даты или пустые ячейки',
  'There is no sale price for this date to apply to': 'Нет цены со скидкой, к которой относилась бы эта дата',
  'There is no regular price, so the sale price takes its place':
    'Обычной цены нет, поэтому вместо неё взята цена со скидкой',
  'Its stock is counted, so only the Stock column can mark it as sold out':
    'Остаток учитывается, поэтому отметить товар как распроданный можно только в столбце Stock',
  'It is no weight in a known unit, and is kept in properties':
    'Это не вес в известных единицах, значение сохранено в свойствах',
  'A position must be a whole number, so this one is kept in properties':
    'Позиция должна быть целым числом, поэтому это значение сохранено в свойствах',
  'A variant has one image, so the first is used':
    'У варианта может быть только одно изображение, поэтому взято первое',
};
