export default {
  'There is no post {id}': 'Статья {id} не найдена',
  'There is no post with the slug "{slug}"': 'Статья с адресом «{slug}» не найдена',
  'The post {id} is deleted': 'Статья {id} удалена',
  'This post is listed twice': 'Эта статья указана дважды',
  'There is no user {id}': 'Пользователь {id} не найден',
};
