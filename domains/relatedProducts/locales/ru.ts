export default {
  'There is no post {id}': 'Статья {id} не найдена',
  'There is no product {id}': 'Товар {id} не найден',
};
