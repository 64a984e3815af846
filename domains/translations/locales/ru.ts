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
};
