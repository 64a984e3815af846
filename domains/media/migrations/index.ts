import pictures from './001-pictures.ts';
import usagesAndCopies from './002-usages-and-copies.ts';

export const migrations = [pictures, usagesAndCopies];
