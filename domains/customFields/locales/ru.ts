export default {
  'There is no custom field {id}': 'Дополнительное поле {id} не найдено',
  'The custom field {id} is deleted': 'Дополнительное поле {id} удалено',
  'A field needs a key, or a label to make one from': 'Полю нужен ключ или название, из которого его можно составить',
  'A choice needs at least one value to choose': 'Для выбора нужен хотя бы один вариант',
  'Only a choice or a list can have choices': 'Варианты могут быть только у выбора или списка',
  'Formatted text can be searchable, but not filterable':
    'По форматированному тексту можно искать, но нельзя фильтровать',
  'Another field of this type of record has the key "{key}"': 'У записей этого типа уже есть поле с ключом «{key}»',
  'A type of record can have at most {max} custom fields. Delete one first.':
    'Слишком много дополнительных полей у записей этого типа. Максимум: {max}. Сначала удалите одно из них.',
  'The deleted field {id} has the key "{key}" and still holds values ({count}). Restore it, and change its key if you need this one.':
    'Ключ «{key}» занят удалённым полем {id}, в котором остались значения ({count}). Восстановите его и, если этот ключ нужен, задайте полю другой.',
  'A field that holds values ({count}) cannot move to another type of record':
    'Поле, в котором есть значения ({count}), нельзя перенести к записям другого типа',
  'Stored values do not fit this change ({count}), such as "{value}" in the record {id}. Change or remove them first, in deleted records too.':
    'Этому изменению мешают сохранённые значения ({count}), например «{value}» в записи {id}. Сначала измените или уберите их, в том числе в удалённых записях.',
  'This type of record has no custom field "{key}"': 'У записей этого типа нет дополнительного поля «{key}»',
  '"{value}" is not among the choices: {choices}': '«{value}» нет среди вариантов: {choices}',
  'Must be a list of texts': 'Должно быть списком строк',
};
