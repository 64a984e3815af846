export default {
  'No enabled domain lets fields be added to products, so none can be created (--create-fields)':
    'Ни один включённый домен не позволяет добавлять поля товарам, поэтому создать их нельзя (--create-fields)',
  'The field {name} cannot be created, so its values are kept in properties: {@reason}':
    'Поле {name} создать нельзя, поэтому его значения сохранены в свойствах: {@reason}',
  'The public field {name} is created, of the kind {kind}': 'Создано общедоступное поле {name} типа {kind}',
  'This field cannot be written, so the column is left out': 'Это поле нельзя изменить, поэтому столбец пропущен',
  'This kind of row has no such field, so the cell is left out':
    'У строк этого вида нет такого поля, поэтому ячейка пропущена',
  'Only a category has this field': 'Это поле есть только у категорий',
  "This is a variant's field, and the row is about no one variant, so the cell is left out":
    'Это поле варианта, а строка не относится к определённому варианту, поэтому ячейка пропущена',
};
