import create from './001-create.ts';
import schedules from './002-schedules.ts';
import readModel from './003-read-model.ts';

export const migrations = [create, schedules, readModel];
