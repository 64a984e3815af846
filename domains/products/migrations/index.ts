import create from './001-create.ts';
import totalsByGroup from './002-totals-by-group.ts';
import salesAndAvailability from './003-sales-and-availability.ts';
import readModel from './004-read-model.ts';

export const migrations = [create, totalsByGroup, salesAndAvailability, readModel];
