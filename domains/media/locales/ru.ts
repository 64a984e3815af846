import usage from './ru-usage.ts';

const advice = 'Отправьте изображение в формате JPEG, PNG, WebP, AVIF или GIF.';

export default {
  ...usage,
  'There is no picture {id}': 'Изображение {id} не найдено',
  'The picture has no rendition "{name}". Use a URL from its record':
    'У изображения нет варианта «{name}». Возьмите адрес из его записи',
  'The file of the picture {id} is missing. Upload it again': 'Файл изображения {id} утерян. Загрузите его снова',
  'The server is busy with other pictures. Try again soon': 'Сервер занят другими изображениями. Повторите чуть позже',
  'The file is empty. Send a JPEG, PNG, WebP, AVIF or GIF picture.': `Файл пуст. ${advice}`,
  'The file is plain text. Send a JPEG, PNG, WebP, AVIF or GIF picture.': `Это текстовый файл. ${advice}`,
  'The file is of no known format. Send a JPEG, PNG, WebP, AVIF or GIF picture.': `Формат файла неизвестен. ${advice}`,
  "The file's format is {kind}. Send a JPEG, PNG, WebP, AVIF or GIF picture.": `Формат файла — {kind}. ${advice}`,
  'The picture is damaged or incomplete, and cannot be read': 'Изображение повреждено или обрезано, его не прочитать',
  'The picture is larger than the limit of {bytes} bytes, which SHELFLINE_MEDIA_MAX_FILE_BYTES sets':
    'Изображение больше предела в {bytes} байт, который задаёт SHELFLINE_MEDIA_MAX_FILE_BYTES',
  'The picture has {pixels} pixels. The limit is {limit}, which SHELFLINE_MEDIA_MAX_PIXELS sets':
    'Пикселей в изображении: {pixels}. Предел — {limit}, его задаёт SHELFLINE_MEDIA_MAX_PIXELS',
  'The picture is {width} by {height} pixels, and no side may be longer than {limit}':
    'Размер изображения — {width} на {height} пикселей, а сторона не может быть длиннее {limit}',
  'The connection closed before the picture was complete': 'Соединение закрылось раньше, чем пришло всё изображение',
  'The body is not a complete multipart form': 'Тело запроса не является полной формой multipart',
  'The form holds no file': 'В форме нет файла',
  'The form holds several files. Send one in each request': 'В форме несколько файлов. Отправляйте по одному в запросе',
};
