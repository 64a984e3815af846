import create from './001-create.ts';
import schedules from './002-schedules.ts';
import readModel from './003-read-model.ts';
import excerptsAndTags from './004-excerpts-and-tags.ts';

export const migrations = [create, schedules, readModel, excerptsAndTags];
