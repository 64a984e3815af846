export default {
  'There is no audit entry {id}': 'Запись журнала {id} не найдена',
  'There is no audit entry {id}. Entries are deleted after {days} days.':
    'Запись журнала {id} не найдена. Срок хранения записей в днях: {days}.',
  'Records of this type cannot be changed, so they have no versions':
    'Записи этого типа не изменяются, поэтому у них нет версий',
  'The record is deleted. Restore it from the trash first.': 'Запись удалена. Сначала восстановите её из корзины.',
  'The record was deleted in this version. Choose another.': 'В этой версии запись была удалена. Выберите другую.',
  'There is no field "{name}" to keep. Use the name that the history shows.':
    'Нет поля «{name}», которое можно оставить. Укажите имя так, как оно записано в истории.',
  '"{what}" cannot go back. {@reason}': 'Не удалось вернуть «{what}». {@reason}',
};
