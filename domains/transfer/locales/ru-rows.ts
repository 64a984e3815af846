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
  'Must not hold a NUL character': 'Не должно содержать символ NUL',
  'Cannot be used as a name': 'Нельзя использовать как название',
  'Too small: expected number to be >={min}': 'Должно быть не меньше {min}',
  'Too small: expected string to have >=1 characters': 'Не может быть пустым',
  'A spreadsheet has shortened this code, and its digits are lost. Format the column as text':
    'Табличный редактор сократил этот код, и цифры потеряны. Задайте столбцу текстовый формат',
  '{text} is not one of: {values}': '{text} не подходит. Допустимые значения: {values}',
  '{text} is given twice': '{text} указано дважды',
  'The option {name} is given twice': 'Опция {name} указана дважды',
  '{text} is the value of an option that has no name': '{text} — значение опции, у которой нет названия',

  'Line breaks and other control characters in it are read as spaces':
    'Переводы строк и другие управляющие символы заменены пробелами',
  'A frame is removed unless it is over https from a host in SHELFLINE_EMBED_HOSTS':
    'Фрейм удалён: допустимы только адреса https на хостах из SHELFLINE_EMBED_HOSTS',
  'It is not allowed in HTML, and is removed': 'Это недопустимо в HTML и удалено',

  '{@problem}. Allow rounding (--round) to read it as {value}':
    '{@problem}. Разрешите округление (--round), чтобы получить {value}',
  '{text} is read as {value}': '{text} прочитано как {value}',
  'The number is rounded': 'Число округлено',
  '{text} is not a number': '{text} — не число',
  '{text} is not a whole number': '{text} — не целое число',
  '{text} is negative, which a price cannot be': '{text} — отрицательное число, а цена не может быть отрицательной',
  '{text} can be read in two ways. Set the decimal mark to a point or a comma (--decimal)':
    '{text} можно прочитать двояко. Укажите десятичный разделитель (--decimal): точку или запятую',
  '{text} does not use "{mark}", which is this file\'s decimal mark (--decimal)':
    'В {text} десятичный разделитель не «{mark}», как в остальном файле (--decimal)',
  '{text} has more decimals than {code}, which has {max}':
    'В {text} слишком много дробных знаков. Максимум для {code}: {max}',
  '{text} can be {day} or {other}. Write it as one of those':
    '{text} может означать {day} или {other}. Запишите дату одним из этих способов',
  'Is in {currency}': 'Указано в {currency}',
  "The amount is taken as {code}, the store's currency, and is not converted":
    'Сумма принята в валюте магазина ({code}) без пересчёта',

  '{path} has a level with no name': 'В {path} есть уровень без названия',
  'Most lines start with an ID, which is left out. This one is read whole':
    'Большинство строк начинается с ID, который пропускается. Эта строка прочитана целиком',
  '"{name}" has "{slug}"': 'У "{name}" адрес "{slug}"',

  'A product can have 10,000 variants at most': 'У товара может быть не больше 10 000 вариантов',
  'Differs from row {row}': 'Отличается от строки {row}',

  '"{name}" has {count} variants': 'У товара "{name}" есть варианты ({count})',
};
