export default {
  'The picture is in use: "{places}"': 'Изображение используется: «{places}»',
  'The picture is used by deleted records, which can be restored: "{places}"':
    'Изображение используют удалённые записи, которые можно восстановить: «{places}»',
  'There is no copy of pictures {id}': 'Копирование изображений {id} не найдено',
  '{address} is not a public address. SHELFLINE_MEDIA_ALLOW_PRIVATE=true allows it':
    'Адрес {address} не является публичным. Его разрешает SHELFLINE_MEDIA_ALLOW_PRIVATE=true',
  'The picture did not arrive within {ms} ms': 'Изображение не получено за {ms} мс',
  'The request for the picture failed: {cause}': 'Не удалось запросить изображение: {cause}',
  'The host answered {status}': 'Сервер ответил кодом {status}',
  'The host redirected more than {count} times': 'Сервер перенаправил запрос более {count} раз',
};
