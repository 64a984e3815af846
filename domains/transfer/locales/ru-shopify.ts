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
};
