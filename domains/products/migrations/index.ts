import create from './001-create.ts';
import totalsByGroup from './002-totals-by-group.ts';

export const migrations = [create, totalsByGroup];
