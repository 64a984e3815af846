import pictures from './001-pictures.ts';

export const migrations = [pictures];
