import create from './001-create.ts';
import ancestryVersion from './002-ancestry-version.ts';

export const migrations = [create, ancestryVersion];
