import create from './001-create.ts';

export const migrations = [create];
