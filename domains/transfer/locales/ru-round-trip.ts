export default {
  'This row undoes a change made in the store since the export. Keep newer changes (--keep-newer) to leave it out':
    'Эта строка отменяет изменение, сделанное в магазине после выгрузки. Чтобы пропустить её, сохраняйте более новые изменения (--keep-newer)',
  'It has changed in the store since the export, and stays as it is there':
    'После выгрузки запись изменилась в магазине и остаётся как есть',
  '{name} was edited both in the file and in the store, so the row is left out. They differ in: {columns}':
    'Запись {name} изменена и в файле, и в магазине, поэтому строка пропущена. Различаются: {columns}',
  'This row of {name} was edited in the file, but the store has no such record any more, so it is left out':
    'Эта строка ({name}) изменена в файле, но такой записи в магазине больше нет, поэтому она пропущена',
  'Deleted products cannot be exported': 'Удалённые товары выгрузить нельзя',
  'The catalog has more rows than a workbook holds. Export it as CSV':
    'В каталоге больше строк, чем вмещает книга Excel. Выгрузите его в CSV',
};
