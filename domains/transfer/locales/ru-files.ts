export default {
  'The temporary folder has no room for the export. Free some space, or set TMPDIR to another folder.':
    'Во временной папке нет места для экспорта. Освободите место или укажите в TMPDIR другую папку.',
  'No enabled domain hosts pictures, so none are copied':
    'Ни один включённый домен не хранит изображения, поэтому они не копируются',
  'The connection closed before the file was complete': 'Соединение прервалось до окончания загрузки файла',
  'Send the file itself as the body, not a form that holds it. With curl, use --data-binary @FILE':
    'Передайте в теле запроса сам файл, а не форму с ним. В curl для этого есть --data-binary @FILE',
  'The file is larger than the limit of {max} bytes, which SHELFLINE_TRANSFER_MAX_FILE_BYTES sets':
    'Файл слишком велик. Предел в байтах: {max}, его задаёт SHELFLINE_TRANSFER_MAX_FILE_BYTES',
  'No server could run this import within {days} days. Send the file again':
    'Ни один сервер не смог выполнить этот импорт за {days} дн. Отправьте файл снова',
  'The server stopped abruptly each of the {count} times that it ran this import':
    'Сервер аварийно останавливался при каждом запуске этого импорта. Попыток: {count}',
  'Something went wrong on the server. Its log has the cause, under the import id {id}':
    'На сервере произошла ошибка. Причина записана в его журнале, идентификатор импорта: {id}',

  'The file is empty': 'Файл пуст',
  'The file has no rows under its header': 'В файле нет строк под заголовком',
  'The file changed while it was read': 'Файл изменился во время чтения',
  'The file is larger than the limit of {@limit}. Split it, or raise SHELFLINE_TRANSFER_MAX_FILE_BYTES':
    'Размер файла превышает предел ({@limit}). Разделите файл или увеличьте SHELFLINE_TRANSFER_MAX_FILE_BYTES',
  'Unpacked, the workbook is larger than the limit of {@limit}. Split it, or raise SHELFLINE_TRANSFER_MAX_FILE_BYTES':
    'Размер распакованной книги превышает предел ({@limit}). Разделите её или увеличьте SHELFLINE_TRANSFER_MAX_FILE_BYTES',
  '{size} MB': '{size} МБ',
  '{size} bytes': '{size} Б',
  'Save it as .xlsx, or as CSV in UTF-8, and import that':
    'Сохраните файл как .xlsx или как CSV в UTF-8 и импортируйте снова',
  'This is a PDF. Import a CSV file, an .xlsx workbook or a category list':
    'Это PDF. Нужен файл CSV, книга .xlsx или список категорий',
  'This is an image. Import a CSV file, an .xlsx workbook or a category list':
    'Это изображение. Нужен файл CSV, книга .xlsx или список категорий',
  'This is not a text file. Import a CSV file, an .xlsx workbook or a category list':
    'Это не текстовый файл. Нужен файл CSV, книга .xlsx или список категорий',
  'This is an archive. Unpack it, and import the file inside': 'Это архив. Распакуйте его и импортируйте файл из него',
  'This is an archive or a document, not an .xlsx workbook. Import a CSV file or a workbook':
    'Это архив или документ, а не книга .xlsx. Нужен файл CSV или книга',
  'This is an old .xls workbook, or one with a password. {@advice}':
    'Это книга в старом формате .xls или книга с паролем. {@advice}',
  'This is an OpenDocument file, such as .ods. {@advice}': 'Это файл OpenDocument, например .ods. {@advice}',
  'This is a web page or XML. {@advice}': 'Это веб-страница или XML. {@advice}',
  'This workbook or archive is damaged or cut off ({@cause}). {@advice}':
    'Книга или архив повреждены или обрезаны ({@cause}). {@advice}',
  'Only the sheet {sheet} is read, and not {others}': 'Прочитан только лист {sheet}. Пропущены: {others}',
  'The formula has no saved result. Open the workbook and save it':
    'У формулы нет сохранённого результата. Откройте книгу и сохраните её',
  "The cell holds a formula's error, such as #N/A": 'В ячейке ошибка формулы, например #Н/Д',

  'The file ends inside a quoted cell. It was cut off, or a closing quote is missing':
    'Файл заканчивается внутри ячейки в кавычках. Он обрезан, или пропущена закрывающая кавычка',
  'This row is longer than 16 million characters. A closing quote may be missing':
    'Строка длиннее 16 миллионов символов. Возможно, пропущена закрывающая кавычка',
  'A quote is out of place. A cell that holds quotes must stand in quotes, with its own doubled':
    'Кавычка не на своём месте. Ячейку с кавычками нужно заключить в кавычки, а внутренние удвоить',
  'A line of this file is longer than 16 million characters': 'В файле есть строка длиннее 16 миллионов символов',

  '{name} is not a known encoding. Try utf-8, {others}': 'Кодировка {name} неизвестна. Попробуйте utf-8, {others}',
  'The file is in {encoding}, so the encoding that was set (--encoding) is not used':
    'Файл в кодировке {encoding}, поэтому указанная кодировка не учитывается',
  'The file looks like UTF-8, but is read as {encoding}, as asked':
    'Файл похож на UTF-8, но прочитан как {encoding}, как вы указали',
  'Some letters look garbled in the file itself, such as "Ã©" or "�" for "é"':
    'Некоторые буквы искажены в самом файле, например "Ã©" или "�" вместо "é"',
  'This file is not in UTF-8, and does not say what it is in. Set its encoding (--encoding). {@example}':
    'Файл не в UTF-8, и определить его кодировку не удалось. Укажите её (--encoding). {@example}',
  'A word on line {line} reads {readings}': 'Слово в строке {line} читается так: {readings}',
  'A word on line {line} reads well in none of the common ones':
    'Слово в строке {line} не читается ни в одной из распространённых кодировок',
  'Read as Windows-1252, which gives {examples}. If that is wrong, set the encoding (--encoding)':
    'Файл прочитан как Windows-1252, получилось: {examples}. Если это неверно, укажите кодировку (--encoding)',
  'This file holds bytes that are not {encoding}. {@causes}': 'В файле есть байты не в кодировке {encoding}. {@causes}',
  'Line {line} holds bytes that are not {encoding}. {@causes}':
    'В строке {line} есть байты не в кодировке {encoding}. {@causes}',
  'The file is damaged, mixes encodings, or is in another encoding, which you can set (--encoding)':
    'Файл повреждён, содержит несколько кодировок или сохранён в другой, которую можно указать (--encoding)',

  'This is not a WooCommerce export, a Shopify export, a table with a column of names, or a category list. {@advice}':
    'Это не выгрузка WooCommerce или Shopify, не таблица со столбцом названий и не список категорий. {@advice}',
  'These headers match no field: {headers}. {@advice}':
    'Эти заголовки не соответствуют ни одному полю: {headers}. {@advice}',
  'These headers match no field: {headers} and more. {@advice}':
    'Эти заголовки не соответствуют ни одному полю: {headers} и другие. {@advice}',
  'Give columns their fields (--map "Header=field", such as --map "Artikel=name")':
    'Сопоставьте столбцы с полями (в командной строке: --map "Artikel=name")',
  'A column is given its field (--map) as "Header=field", not {text}':
    'Сопоставление (--map) записывается как "Заголовок=поле", а не {text}',
  'This is a category list, which has no columns to give fields to (--map)':
    'Это список категорий: в нём нет столбцов для сопоставления (--map)',
  'There is no column {header} to map (--map). The file has {headers}':
    'Столбца {header} для сопоставления (--map) нет. В файле есть: {headers}',
  'There is no field {field} to map (--map). Choose from {fields}':
    'Поля {field} для сопоставления (--map) нет. Доступны: {fields}',
  'The column {header} is given two fields (--map)': 'Столбец {header} сопоставлен с двумя полями (--map)',
  'The field {field} is given to two columns (--map)': 'Поле {field} сопоставлено с двумя столбцами (--map)',
};
