import create from './001-synonym-groups.ts';

export const migrations = [create];
