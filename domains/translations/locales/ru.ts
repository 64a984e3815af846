export default {
  '"{locale}" is not among the shop\'s locales: {known}': '«{locale}» нет среди языков магазина: {known}',
  '"{locale}" is the language of the records\' own fields, so it takes no translation':
    '«{locale}» — язык собственных полей записей, перевод на него не нужен',
  '"{name}" has no translation here. These do: {known}': 'Поле «{name}» здесь не переводится. Переводятся: {known}',
  'Another record has the slug "{slug}" in {locale}': 'Адрес «{slug}» на языке {locale} занят другой записью',
  'There is no phrase {id}': 'Фраза {id} не найдена',
  "Only an option's value belongs to an option": 'К опции относится только её значение',
  '"{original}" has a translation in {locale} already: the phrase {id}':
    'У «{original}» уже есть перевод на {locale}: фраза {id}',
  '"{type}" has no texts to translate. These do: {known}':
    'У типа «{type}» нет текстов для перевода. Они есть у: {known}',
  'There is no text {id}': 'Текст {id} не найден',
  'This text has no translation to confirm': 'У этого текста нет перевода, который можно подтвердить',
  'The sheet needs its column "{column}"': 'В таблице должен быть столбец «{column}»',
  'Is not a key that a sheet was made with. Leave this column as it is':
    'Такого ключа в выгруженной таблице не было. Не меняйте этот столбец',
  'The shop has no such record. The sheet may be from another shop':
    'В магазине нет такой записи. Возможно, таблица из другого магазина',
  'Row {row} gives this text another translation': 'В строке {row} у этого текста другой перевод',
  'Its original was removed after the sheet was made, so the row is left out':
    'Оригинал удалён после выгрузки таблицы, поэтому строка пропущена',
  'Its original changed after the sheet was made, so it is listed as outdated':
    'Оригинал изменился после выгрузки таблицы, поэтому перевод считается устаревшим',
  'A sheet cannot change an original, so this cell is left out':
    'Таблица не может изменить оригинал, поэтому ячейка пропущена',
  'The translation changed in the shop after the sheet was made, and is kept':
    'Перевод в магазине изменился после выгрузки таблицы и оставлен как есть',
  'The translation is inherited, or newer than the sheet, so it is not removed':
    'Перевод унаследован или новее таблицы, поэтому не удалён',
  'It replaces a translation that is newer than the sheet': 'Заменяет перевод, который новее таблицы',
};
