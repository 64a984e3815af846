import { GetCustomValues } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const getCustomValues = handle(GetCustomValues, ({ ids }, { values, actor }) =>
  values.ofRecords(ids, actor.role !== null),
);
