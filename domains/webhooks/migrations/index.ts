import create from './001-create.ts';
import pauses from './002-pauses.ts';

export const migrations = [create, pauses];
