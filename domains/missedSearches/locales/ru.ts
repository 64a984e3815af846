export default { 'There is no missed search {id}': 'Запрос без результатов {id} не найден' };
