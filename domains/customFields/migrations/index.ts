import create from './001-custom-fields.ts';

export const migrations = [create];
