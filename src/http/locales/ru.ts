export default {
  // Titles
  'Bad Request': 'Неверный запрос',
  Unauthorized: 'Требуется вход',
  Forbidden: 'Доступ запрещён',
  'Not Found': 'Не найдено',
  'Request Timeout': 'Время ожидания истекло',
  Gone: 'Больше недоступно',
  Conflict: 'Конфликт',
  'Precondition Failed': 'Запись изменилась',
  'Payload Too Large': 'Слишком большой запрос',
  'Unprocessable Entity': 'Неверные данные',
  'Too Many Requests': 'Слишком много запросов',
  'Internal Server Error': 'Ошибка сервера',
  'Service Unavailable': 'Сервис недоступен',
  'Insufficient Storage': 'Недостаточно места',

  // Validation
  'Is required': 'Обязательное поле',
  'Is not valid': 'Недопустимое значение',
  'Is not in the right format': 'Неверный формат',
  'Must be a date such as 2030-01-31': 'Нужна дата, например 2030-01-31',
  'Must be text, a number, true, false or a list of texts':
    'Должно быть строкой, числом, true, false или списком строк',
  'Must have a value': 'Укажите значение',
  'Must not be empty': 'Не может быть пустым',
  'Must be text': 'Введите текст',
  'Must be a number': 'Введите число',
  'Must be a whole number': 'Введите целое число',
  'Must be true or false': 'Допустимо только true или false',
  'Must be a list': 'Нужен список',
  'Must be an object': 'Нужен объект',
  'Must be one of: {values}': 'Допустимые значения: {values}',
  'Is too long: the limit is {max} characters': 'Слишком длинный текст. Максимум символов: {max}',
  'Holds more than {max} items': 'Слишком много элементов. Максимум: {max}',
  'Must have at least {min} characters': 'Слишком коротко. Минимум символов: {min}',
  'Must have at least {min} items': 'Слишком мало элементов. Минимум: {min}',
  'Must be {max} at most': 'Должно быть не больше {max}',
  'Must be {min} at least': 'Должно быть не меньше {min}',
  'Must be less than {max}': 'Должно быть меньше {max}',
  'Must be more than {min}': 'Должно быть больше {min}',
  '"{key}" is not known here': 'Неизвестное поле «{key}»',
  '{key} cannot be used as a name': '{key} нельзя использовать как название',
  'Must not hold a NUL character or half a surrogate pair':
    'Не должно содержать символ NUL или половину суррогатной пары',

  // Contracts
  'Has elements nested more than {max} deep. An end tag may be missing':
    'Вложенность элементов больше {max}. Возможно, пропущен закрывающий тег',
  'Is too long once its tags are closed and its text is escaped':
    'После закрытия тегов и экранирования текст становится слишком длинным',
  'Must be a month such as 2030-01': 'Укажите месяц, например 2030-01',
  'Must be a UUID': 'Нужен идентификатор UUID',
  'Must be an ISO 8601 time with a zone, such as 2030-01-31T09:00:00Z':
    'Укажите время в формате ISO 8601 с часовым поясом, например 2030-01-31T09:00:00Z',
  'Must be between the years 0 and 9999': 'Год должен быть от 0 до 9999',
  'Must hold only letters, digits, hyphens and underscores': 'Допустимы только буквы, цифры, дефисы и подчёркивания',
  'Cannot sort by "{field}". Use: {fields}': 'Нельзя сортировать по «{field}». Доступны: {fields}',
  'Must be an amount such as 19.90: not negative, with a point and at most 11 digits before it':
    'Введите сумму, например 19.90: неотрицательную, с точкой и не более чем 11 цифрами перед ней',
  'Must be an http, https or relative URL': 'Нужна ссылка http, https или относительная',
  'Must be an http or https URL': 'Нужна ссылка http или https',
  'Must be a product status, or active': 'Укажите статус товара или active',
  'Must be shelfline, shopify or xlsx': 'Допустимо только shelfline, shopify или xlsx',
  'Must be a point or a comma': 'Допустима только точка или запятая',
  'Must be an email address': 'Введите адрес электронной почты',
  'Must be in E.164 form, such as +15005550006': 'Введите номер в международном формате, например +15005550006',
  'Must not hold a user name or a password': 'Не должно содержать имя пользователя или пароль',
  'A cursor cannot be combined with a page number': 'Курсор нельзя указывать вместе с номером страницы',
  'Must name at least one event': 'Укажите хотя бы одно событие',

  // Kernel
  'This needs credentials: a bearer key or a session': 'Нужно войти в систему или передать ключ API',
  'The role {role} lacks the permission {permission}': 'У роли {role} нет права {permission}',
  'Another {noun} has the slug "{slug}"': 'Адрес «{slug}» уже занят',
  'The store is busy with another write. Nothing was saved; try again.':
    'База данных занята другой записью. Ничего не сохранено, попробуйте ещё раз.',
  'The database did not answer in time.': 'База данных не ответила вовремя.',
  'The database is read-only at the moment. Nothing was saved; try again.':
    'База данных сейчас доступна только для чтения. Ничего не сохранено, попробуйте ещё раз.',
  'The disk that holds the store is full. Nothing was saved.':
    'На диске с базой данных нет места. Ничего не сохранено.',
  'The disk that holds the store refused a write: it is full, over a quota or faulty. Nothing was saved.':
    'Не удалось записать на диск с базой данных: он заполнен, неисправен или превышена квота. Ничего не сохранено.',
  'The file storage is not available ({code}). Try again.': 'Хранилище файлов недоступно ({code}). Попробуйте ещё раз.',
  'The file storage refused the request ({code}). Check its settings.':
    'Хранилище файлов отклонило запрос ({code}). Проверьте его настройки.',
  'The database cannot be reached: {@reason}': 'База данных недоступна: {@reason}',
  'no connection': 'нет соединения',

  // HTTP
  'The preview link is not valid, or has expired. Ask for a new one.':
    'Ссылка для предпросмотра недействительна или устарела. Попросите новую.',
  'The key is not valid': 'Ключ недействителен',
  'A session cannot be used from a page of another origin. Send an API key instead.':
    'Сеансом нельзя пользоваться со страницы другого сайта. Передайте ключ API.',
  'There is nothing in {type} with the id {id}': 'Запись {id} не найдена ({type})',
  'Nothing in {type} has that slug': 'Запись с таким адресом не найдена ({type})',
  'There is no route {url}': 'Адрес {url} не найден',
  'The relationship {name} is read-only': 'Связь {name} доступна только для чтения',
  'A member of {name} cannot be left without an owner. Delete it instead.':
    'Элемент {name} нельзя оставить без владельца. Вместо этого удалите его.',
  'Send at most {max} members of {name} at once': 'Слишком много элементов {name} за один раз. Максимум: {max}',
  'The record has changed since you read it. Read it again, then repeat your change.':
    'Запись изменилась с тех пор, как вы её открыли. Загрузите её заново и повторите правку.',
  'The body is larger than the limit of {max} bytes': 'Запрос слишком велик. Предел в байтах: {max}',
  'A list or object in the body has over {max} members':
    'В списке или объекте слишком много элементов. Максимум: {max}',
  'The response would be larger than {max} bytes. Name the fields that you need in fields[{type}], or ask for a smaller page or fewer includes.':
    'Ответ превысил бы предел в байтах: {max}. Перечислите нужные поля в fields[{type}], уменьшите страницу или сократите include.',
  'The server is busy with other large responses. Try again, or ask for less.':
    'Сервер занят другими большими ответами. Повторите запрос или запросите меньше данных.',
  "This cursor is not from this store's history. Take a new one with since=now, then read everything again.":
    'Этого курсора нет в истории базы данных. Получите новый через since=now и прочитайте всё заново.',
  'The body has over {max} values': 'В запросе слишком много значений. Максимум: {max}',
  'The body did not arrive within {ms} ms': 'Запрос не получен за {ms} мс',
  'The limit is {max} requests a minute': 'Слишком много запросов. Предел в минуту: {max}',
  'Something went wrong on the server. Its log has the cause, under the request id {id}.':
    'На сервере произошла ошибка. Причина записана в его журнале, идентификатор запроса: {id}.',
  'Must be one line, with no control characters': 'Нужна одна строка, без управляющих символов',
  'Must be an ending such as .99 or 80': 'Укажите окончание, например .99 или 80',
  'Must be a number above zero such as 0.92, with a point and at most 12 digits on each side of it':
    'Укажите число больше нуля, например 0.92: с точкой и не более чем 12 цифрами до и после неё',
  'Must be above zero': 'Значение должно быть больше нуля',
  'Must be less than the step': 'Окончание должно быть меньше шага',
  'A sale must end after it starts': 'Скидка должна закончиться позже, чем начнётся',
  'Must have no decimals in {code}': 'Сумма в {code} должна быть целой',
  'Must have at most {max} decimals in {code}': 'Слишком много знаков после точки. Максимум для {code}: {max}',
  'At most 20 options can be filtered by': 'Фильтровать можно не более чем по 20 параметрам',
  'Is not a cursor of this list. Start with an empty value, and follow links.next':
    'Это не курсор данного списка. Начните с пустого значения и переходите по links.next',
  'A list takes {max} filters at most': 'У списка может быть не больше {max} фильтров',
  'Only a number or a date can have a range': 'Диапазон можно задать только для числа или даты',
  'Must be a day such as 2030-01-31, or a time with a zone such as 2030-01-31T09:00:00Z':
    'Должно быть датой вида 2030-01-31 или временем с часовым поясом вида 2030-01-31T09:00:00Z',
  'Give either a value or a range, not both': 'Укажите либо значение, либо диапазон',
  'This list cannot be filtered, sorted or counted by "{name}"':
    'Этот список нельзя фильтровать, сортировать или подсчитывать по полю «{name}»',
  'Send at most {max} operations at once': 'Слишком много изменений за один раз. Максимум: {max}',
  'Must be a text, or null': 'Должно быть текстом или null',
  'No enabled domain shows records by "{name}"': 'Ни один включённый домен не показывает записи по «{name}»',
  'Only reads take this parameter. A write always changes the values that it names.':
    'Этот параметр принимают только запросы на чтение. Запись всегда меняет те значения, которые в ней названы.',
  'This record was read with {parameters}, so saving it would overwrite its original values. Read it without that to edit it.':
    'Запись прочитана с {parameters}, и её сохранение затёрло бы исходные значения. Чтобы изменить её, прочитайте её без этого.',
};
