import { rowFor } from '../entry.ts';
import { subscribe } from '../scope.ts';

export const recordChange = subscribe('recordChange', 'all', (payload, { entries }, delivery) => {
  const row = rowFor(payload, delivery);
  return row && entries.add(row);
});
