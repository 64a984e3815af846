import { CreateCustomField } from 'shelfline/contracts';
import { task } from './scope.ts';

export const demo = task(async ({ command }) => {
  const on = 'products';
  await command(CreateCustomField, {
    on,
    label: 'Material',
    choices: ['Ceramic', 'Cotton', 'Steel', 'Wood', 'Wool'],
    filterable: true,
    searchable: true,
  });
  await command(CreateCustomField, {
    on,
    key: 'warranty',
    label: 'Warranty in months',
    kind: 'number',
    filterable: true,
  });
  await command(CreateCustomField, { on, label: 'Supplier', searchable: true, public: false });
  await command(CreateCustomField, { on: 'posts', label: 'Featured', kind: 'boolean', filterable: true });
});
