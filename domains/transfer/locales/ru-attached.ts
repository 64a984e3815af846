export default {
  'No enabled domain lets fields be added to products, so none can be created (--create-fields)':
    'Ни один включённый домен не позволяет добавлять поля товарам, поэтому создать их нельзя (--create-fields)',
  'The field {name} cannot be created, so its values are kept in properties: {@reason}':
    'Поле {name} создать нельзя, поэтому его значения сохранены в свойствах: {@reason}',
  'The public field {name} is created, of the kind {kind}': 'Создано общедоступное поле {name} типа {kind}',
  'This field cannot be written, so the column is left out': 'Это поле нельзя изменить, поэтому столбец пропущен',
  'This kind of row has no such field, so the cell is left out':
    'У строк этого вида нет такого поля, поэтому ячейка пропущена',
  'The shop has no currency {code}. Add it to SHELFLINE_CURRENCIES, and this column gives prices in it':
    'В магазине нет валюты {code}. Добавьте её в SHELFLINE_CURRENCIES, и этот столбец задаст цены в ней',
  'The shop has no locale {tag}. Add it to SHELFLINE_LOCALES, and this column gives texts in it':
    'В магазине нет языка {tag}. Добавьте его в SHELFLINE_LOCALES, и этот столбец задаст тексты на нём',
  "The amount is taken as {code}, the column's currency, and is not converted":
    'Сумма принята в {code}, валюте столбца, без пересчёта',
  "To import this market's prices, map the column to their currency (--map {pair}), which must be in SHELFLINE_CURRENCIES":
    'Чтобы импортировать цены этого рынка, сопоставьте столбец с их валютой (--map {pair}); она должна быть в SHELFLINE_CURRENCIES',
  'Only a category has this field': 'Это поле есть только у категорий',
  "This is a variant's field, and the row is about no one variant, so the cell is left out":
    'Это поле варианта, а строка не относится к определённому варианту, поэтому ячейка пропущена',
};
