export default {
  'This is a feed, and not an export. In WordPress, use Export under Tools':
    'Это лента, а не файл экспорта. В WordPress выберите «Инструменты», затем «Экспорт»',
  'This is a WordPress export, and the blog is disabled. Enable it to import posts':
    'Это экспорт WordPress, а блог отключён. Включите его, чтобы импортировать записи',
  'This is a WordPress export, which has no columns to give fields to (--map)':
    'Это экспорт WordPress, в нём нет столбцов, которым можно назначить поля (--map)',
  'An item of this export is longer than 16 million characters': 'Один из элементов длиннее 16 миллионов символов',
  'The text before the XML is left out': 'Текст перед XML пропущен',
  'Control characters, which XML does not allow, are removed': 'Управляющие символы, недопустимые в XML, удалены',
  'The XML is damaged: {cause}': 'XML повреждён: {cause}',
  'The file declares XML entities, which WordPress never does. Remove its DOCTYPE':
    'В файле объявлены сущности XML, чего WordPress не делает. Удалите из него DOCTYPE',
  'A second export starts here. Import each from a file of its own':
    'Здесь начинается второй экспорт. Импортируйте каждый из отдельного файла',
  'The file is cut off here. Export it again, in parts if it is large':
    'Здесь файл обрывается. Повторите экспорт, а большой блог выгрузите по частям',
  'The export holds no posts': 'В экспорте нет записей',
  'Products are left out. Export them as CSV in WooCommerce, under Products, and import that file':
    'Товары пропущены. Выгрузите их в CSV в разделе «Товары» WooCommerce и импортируйте тот файл',
  'Items of these types are left out': 'Элементы этих типов пропущены',
  'The post is in the file twice, and only the first is read': 'Запись встречается в файле дважды, прочитана первая',
  'The post on line {line} has this id too': 'Такой же ID у записи в строке {line}',
  'Another post has its slug, so it has this one': 'Слаг записи занят другой, поэтому она получила этот',
  'The post was deleted here, and is created again': 'Запись была здесь удалена и создана заново',
  'Signs that a slug cannot hold are taken out of it': 'Из слага убраны недопустимые знаки',
  'It is too long, and is shortened': 'Текст слишком длинный и сокращён',
  'The post has no title, and is given this one': 'У записи нет заголовка, поэтому она получила этот',
  'The content is longer than 500,000 characters': 'Текст длиннее 500 000 символов',
  'The export lacks pictures of its gallery': 'В экспорте не хватает изображений из галереи',
  'The export lacks its featured image. Export "All content" to have it':
    'В экспорте нет изображения записи. Чтобы получить его, экспортируйте «Всё содержимое»',
  'Only the first 500 categories and tags are kept': 'Сохранены только первые 500 рубрик и меток',
  '{text} is not a time such as 2030-01-31 09:00:00': '{text} — не время вида 2030-01-31 09:00:00',
  'The post has a password, so it becomes a draft': 'Запись защищена паролем, поэтому становится черновиком',
  'The post is private, so it becomes a draft': 'Запись личная, поэтому становится черновиком',
  'Nothing says when the post is public, so it becomes a draft':
    'Неизвестно, когда запись должна быть видна, поэтому она становится черновиком',
  'The time for which the post was scheduled has passed, so it is public':
    'Время, на которое запись была запланирована, прошло, поэтому она опубликована',
  'Its links to other posts lead to the old blog. Set SHELFLINE_STOREFRONT_URL and import again to change them':
    'Ссылки на другие записи ведут в старый блог. Чтобы заменить их, задайте SHELFLINE_STOREFRONT_URL и повторите импорт',
};
