import create from './001-create.ts';
import postLinks from './002-post-links.ts';

export const migrations = [create, postLinks];
