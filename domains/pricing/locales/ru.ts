export default {
  "Must be one of the shop's other currencies: {codes}": 'Укажите одну из дополнительных валют магазина: {codes}',
  'A sale needs a price': 'Для акции нужна цена',
  'There is no variant {id}': 'Вариант {id} не найден',
  'A currency cannot be filled from itself': 'Нельзя заполнить цены в валюте из неё же самой',
  'At this rate a price of "{product}" has more than {max} digits':
    'При таком курсе цена товара «{product}» слишком велика. Максимум цифр: {max}',
};
