export default {
  'Cells with no field of their own are kept in properties': 'Ячейки, для которых нет поля, сохраняются в свойствах',
  'The first row of a handle counts, so this is only kept in properties':
    'Учитывается первая строка с этим handle, поэтому значение сохраняется только в свойствах',
  '{text} cannot be a slug': '{text} не может быть адресом',
  'The slug is made from the title instead': 'Адрес будет создан из названия',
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
  '{@problem}, and the file has no SKU or option that tells which is meant':
    '{@problem}, а в файле нет артикула или опции, чтобы выбрать нужный',
  'Variants that the file lacks stay as they are': 'Варианты, которых нет в файле, остаются без изменений',
  '{sku} is also the SKU of row {row}': 'Такой же артикул {sku} указан в строке {row}',
  'Variants that share a SKU are all imported': 'Варианты с одинаковым артикулом импортируются все',
  'The sale is at {sale} and the regular price is {regular}': 'Цена по акции — {sale}, а обычная цена — {regular}',
  'The sale price is no lower than the regular price, so it does not apply':
    'Цена по акции не ниже обычной, поэтому она не применяется',
  'The variant has no inventory tracker, so its quantity does not count':
    'Для варианта не указан учёт запасов, поэтому количество не учитывается',
  "There is a tracker but no quantity, so the stock stays as it is. Import Shopify's inventory file, which has it":
    'Учёт запасов указан, а количество нет, поэтому остаток не меняется. Импортируйте файл запасов Shopify: количество есть в нём',
  'The stock of this variant was not tracked. It is tracked from this quantity on':
    'Остаток этого варианта не учитывался. Учёт начинается с этого количества',
  'The stock of this variant is not tracked, and stays so': 'Остаток этого варианта по-прежнему не учитывается',
  '{text} is not a weight in grams': '{text} — не вес в граммах',
  'It is read as the stock at a location. If it is something else, give it no field (--map "Header=")':
    'Столбец прочитан как остаток на складе. Если это не так, оставьте его без поля (--map "Заголовок=")',
  'An inventory file changes only the stock, so this column is left out':
    'Файл запасов меняет только остатки, поэтому этот столбец пропущен',
  'No product in the store has the handle {handle}. An inventory file creates none, so import the product file first':
    'В магазине нет товара с handle {handle}. Файл запасов не создаёт товары, поэтому сначала импортируйте файл товаров',
  'No single variant of "{name}" has this row\'s options or SKU. An inventory file creates none':
    'Опции и артикул этой строки не указывают на один вариант товара "{name}". Файл запасов не создаёт варианты',
  'Row {row} has the stock of this variant at this location too':
    'Остаток этого варианта на этом складе указан и в строке {row}',
};
