import create from './001-bulk-edits.ts';

export const migrations = [create];
