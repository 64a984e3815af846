import create from './001-create.ts';
import schedules from './002-schedules.ts';

export const migrations = [create, schedules];
