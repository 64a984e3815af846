export default {
  "Must be one of the shop's other currencies: {codes}": 'Укажите одну из дополнительных валют магазина: {codes}',
  'A sale needs a price': 'Для акции нужна цена',
  'There is no variant {id}': 'Вариант {id} не найден',
};
