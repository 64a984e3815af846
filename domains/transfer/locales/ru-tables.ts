export default {
  'It is left out. If it is a product, move it further up': 'Строка пропущена. Если это товар, переместите её выше',
  '{text} is not one of: product, variant, category':
    '{text} не подходит. Допустимые значения: product, variant, category',
  '{text} must be written as Name: value': '{text} нужно записать как «Название: значение»',
  'The time has no zone, so it is read as {zone}': 'Часовой пояс не указан, поэтому время прочитано как {zone}',
  "The prices are in {given}, and this store's currency is {code}. Prices are never converted":
    'Цены указаны в {given}, а валюта магазина — {code}. Цены не пересчитываются',
  'The tree cannot be more than {max} levels deep': 'Слишком глубокая вложенность. Максимум уровней: {max}',
  'A category has one parent': 'У категории может быть только одна родительская',
  'A category needs a name': 'У категории должно быть название',
  'A category has no field for this cell': 'У категории нет поля для этой ячейки',
  'Row {row} is this category too. Write a second of one name as "Name [2]"':
    'Эта категория уже есть в строке {row}. Вторую с тем же названием запишите как "Название [2]"',
  'Another category has this slug': 'Этот адрес занят другой категорией',
  'A variant needs the slug of its product': 'Для варианта нужен адрес его товара',
  'Row {row} is a product with this slug too': 'В строке {row} уже есть товар с этим адресом',
  "Belongs on the product's own row, which the file lacks":
    'Это значение относится к строке самого товара, а её в файле нет',
  'Differs from row {row}, which is the same product': 'Отличается от строки {row}, где описан тот же товар',
  'The SKU is that of one variant among several, so its product keeps this field':
    'Артикул относится к одному из нескольких вариантов, поэтому у товара это поле не меняется',
  'This column seems to tell visibility, a sale or stock: row {row} has {text}. Give it its field (--map {read}), or keep it as a property (--map {keep})':
    'Похоже, этот столбец задаёт видимость, скидку или остаток: в строке {row} стоит {text}. Назначьте ему поле (--map {read}) или сохраните его как свойство (--map {keep})',
  '{text} is none of these words: {words}. A column can be kept as a property (--map {keep})':
    '{text} не подходит. Допустимые значения: {words}. Столбец можно сохранить как свойство (--map {keep})',
  '{text} is more than the whole price': '{text} — больше всей цены',
  'The row also says that it is out of stock, so its stock is 0':
    'В этой же строке сказано, что товара нет в наличии, поэтому остаток равен 0',
  'It cannot be read as a weight, and is kept in properties':
    'Не удалось прочитать вес. Значение сохранено в свойствах',
  'A position cannot be negative': 'Позиция не может быть отрицательной',
  'Holds more than one image': 'Здесь может быть только одно изображение',
  'The row is for one store view, and is left out. The product has its default values':
    'Строка относится к отдельной витрине и пропущена. У товара остаются значения по умолчанию',
  'Some of these variants are not in the file, or belong to an earlier product':
    'Некоторых из этих вариантов нет в файле, или они относятся к товару выше',
  "The variants share the product's stock, so each is given all of it":
    'Остаток у вариантов общий, поэтому каждому записан весь остаток товара',
  'A product has no field for this row, so it is left out': 'У товара нет поля для этой строки, поэтому она пропущена',
};
