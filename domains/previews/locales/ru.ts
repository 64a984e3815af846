export default {
  'There are no records of the type "{type}"': 'Записей типа «{type}» не существует',
  'There is no record {id} to preview': 'Запись {id} для предпросмотра не найдена',
  'A preview link cannot open this record': 'Эту запись нельзя открыть по ссылке для предпросмотра',
};
