export default {
  // A warning may follow what is special to its row, or a count of rows.
  '{@particulars}. {@message}': '{@particulars}. {@message}',
  'And {count} more row: {@message}': 'И ещё в одной строке: {@message}',
  'And {count} more rows: {@message}': 'И в других строках ({count}): {@message}',

  'It stands above the header, and is left out': 'Эта строка стоит выше заголовка и пропущена',
  'Is shorter than the header. Was the file cut off?': 'Строка короче заголовка. Возможно, файл обрезан',
  'Has {count} cells, but the header has {expected}. A cell that holds the separator must stand in quotes':
    'Ячеек в строке: {count}, а в заголовке: {expected}. Ячейку с разделителем нужно заключить в кавычки',
  '{text} looks like a footer': '{text} похоже на итоговую строку',
  'It is read as a product. Delete the row if it is none': 'Строка прочитана как товар. Если это не товар, удалите её',
  'It is left out. If it is a product, move it further up': 'Строка пропущена. Если это товар, переместите её выше',
  'Cells with no field of their own are kept in properties': 'Ячейки, для которых нет поля, сохраняются в свойствах',
  'Must not hold a NUL character': 'Не должно содержать символ NUL',
  'Cannot be used as a name': 'Нельзя использовать как название',
  'Too small: expected number to be >={min}': 'Должно быть не меньше {min}',
  'Too small: expected string to have >=1 characters': 'Не может быть пустым',
  'A spreadsheet has shortened this code, and its digits are lost. Format the column as text':
    'Табличный редактор сократил этот код, и цифры потеряны. Задайте столбцу текстовый формат',
  '{text} is not one of: {values}': '{text} не подходит. Допустимые значения: {values}',
  '{text} is not one of: product, variant, category':
    '{text} не подходит. Допустимые значения: product, variant, category',
  '{text} must be written as Name: value': '{text} нужно записать как «Название: значение»',
  '{text} is given twice': '{text} указано дважды',
  'The option {name} is given twice': 'Опция {name} указана дважды',
  '{text} is the value of an option that has no name': '{text} — значение опции, у которой нет названия',

  '{text} is not a number': '{text} — не число',
  '{text} is not a whole number': '{text} — не целое число',
  '{text} is negative, which a price cannot be': '{text} — отрицательное число, а цена не может быть отрицательной',
  '{text} can be read in two ways. Set the decimal mark to a point or a comma (--decimal)':
    '{text} можно прочитать двояко. Укажите десятичный разделитель (--decimal): точку или запятую',
  '{text} does not use "{mark}", which is this file\'s decimal mark (--decimal)':
    'В {text} десятичный разделитель не «{mark}», как в остальном файле (--decimal)',
  '{text} has more decimals than {code}, which has {max}':
    'В {text} слишком много дробных знаков. Максимум для {code}: {max}',
  '{text} is not a date such as 2030-01-31': '{text} — не дата вида 2030-01-31',
  '{text} can be {day} or {other}. Write it as one of those':
    '{text} может означать {day} или {other}. Запишите дату одним из этих способов',
  'The time has no zone, so it is read as UTC': 'Часовой пояс не указан, поэтому время прочитано как UTC',
  'Is in {currency}': 'Указано в {currency}',
  "The amount is taken as {code}, the store's currency, and is not converted":
    'Сумма принята в валюте магазина ({code}) без пересчёта',
  "The prices are in {given}, and this store's currency is {code}. Prices are never converted":
    'Цены указаны в {given}, а валюта магазина — {code}. Цены не пересчитываются',

  'The tree cannot be more than {max} levels deep': 'Слишком глубокая вложенность. Максимум уровней: {max}',
  '{path} has a level with no name': 'В {path} есть уровень без названия',
  'Most lines start with an ID, which is left out. This one is read whole':
    'Большинство строк начинается с ID, который пропускается. Эта строка прочитана целиком',
  'A category has one parent': 'У категории может быть только одна родительская',
  'A category needs a name': 'У категории должно быть название',
  'A category has no field for this cell': 'У категории нет поля для этой ячейки',
  'Row {row} is this category too. Write a second of one name as "Name [2]"':
    'Эта категория уже есть в строке {row}. Вторую с тем же названием запишите как "Название [2]"',
  'Another category has this slug': 'Этот адрес занят другой категорией',
  '"{name}" has "{slug}"': 'У "{name}" адрес "{slug}"',

  'A product can have 10,000 variants at most': 'У товара может быть не больше 10 000 вариантов',
  'A variant needs the slug of its product': 'Для варианта нужен адрес его товара',
  'Row {row} is a product with this slug too': 'В строке {row} уже есть товар с этим адресом',
  "Belongs on the product's own row, which the file lacks":
    'Это значение относится к строке самого товара, а её в файле нет',
  'Differs from row {row}': 'Отличается от строки {row}',
  'Differs from row {row}, which is the same product': 'Отличается от строки {row}, где описан тот же товар',
  'The SKU is that of one variant among several, so its product keeps this field':
    'Артикул относится к одному из нескольких вариантов, поэтому у товара это поле не меняется',
  'The first row of a handle counts, so this is only kept in properties':
    'Учитывается первая строка с этим handle, поэтому значение сохраняется только в свойствах',
  '{text} cannot be a slug': '{text} не может быть адресом',
  'The slug is made from the title instead': 'Адрес будет создан из названия',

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

  'Updates "{name}"': 'Обновляется "{name}"',
  "An earlier row's product has the slug {slug}. Give that row a slug of its own":
    'Адрес {slug} занят товаром из строки выше. Задайте той строке собственный адрес',
  'No product has this slug, so the one with this SKU or name takes it':
    'Товара с таким адресом нет, поэтому адрес получит товар с этим артикулом или названием',
  'Several products in the store have the SKU {sku}': 'В магазине несколько товаров с артикулом {sku}',
  'Several products in the store have the SKU {sku}. Add a slug to tell which is meant':
    'В магазине несколько товаров с артикулом {sku}. Добавьте адрес, чтобы указать нужный',
  '{@problem}, and the row has no ID to tell which is meant': '{@problem}, а в строке нет ID, чтобы выбрать нужный',
  'Several products in the store have this name. They are matched oldest first':
    'В магазине несколько товаров с таким названием. Они сопоставляются начиная с самого старого',
  'Several products in the store have this name. The oldest is updated':
    'В магазине несколько товаров с таким названием. Обновляется самый старый',
  'A row whose SKU is ambiguous becomes a new product': 'Строка с неоднозначным артикулом становится новым товаром',
  'A product from elsewhere has this handle as its slug': 'Этот handle уже служит адресом товара из другого источника',
  'The file gives no status, so the product is published': 'В файле не указан статус, поэтому товар публикуется',
  'The parent {parent} is in neither the file nor the store':
    'Родительского товара {parent} нет ни в файле, ни в магазине',
  'A variation needs a parent': 'Для вариации нужен родительский товар',
  'No product in the store matches this row, and a new one needs a name':
    'В магазине нет товара для этой строки, а для нового нужно название',
  '{@problem}. An ID alone finds a product only when the source shop is named (--source)':
    '{@problem}. По одному ID товар можно найти, только если указан источник (--source)',
  '"{name}" has {count} variants': 'У товара "{name}" есть варианты ({count})',
  '{@problem}, and the file has no SKU or option that tells which is meant':
    '{@problem}, а в файле нет артикула или опции, чтобы выбрать нужный',
  'Variants that the file lacks stay as they are': 'Варианты, которых нет в файле, остаются без изменений',
  '{sku} is also the SKU of row {row}': 'Такой же артикул {sku} указан в строке {row}',
  'Variants that share a SKU are all imported': 'Варианты с одинаковым артикулом импортируются все',
};
