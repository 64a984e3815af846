export default {
  'The sitemap has no part "{name}"': 'В карте сайта нет части «{name}»',
  'Too many feeds are being read. Try again shortly.':
    'Сейчас скачивается слишком много фидов. Повторите попытку чуть позже.',
};
