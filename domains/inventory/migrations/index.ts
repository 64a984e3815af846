import create from './001-stock-adjustments.ts';

export const migrations = [create];
