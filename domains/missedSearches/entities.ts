import { defineEntity, p } from 'shelfline';

export const MissedSearchEntity = defineEntity({
  name: 'MissedSearch',
  tableName: 'missed_searches',
  properties: { id: p.text().primary(), text: p.text().unique(), count: p.integer(), lastDay: p.text() },
});

export const entities = [MissedSearchEntity];
