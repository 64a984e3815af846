import type { Cli } from 'shelfline';
import { addCopy } from './copying/cli.ts';
import { addPrune } from './usage/cli.ts';

export function cli(given: Cli): void {
  const media = given.program.command('media').description('copy outside pictures, and remove unused ones');
  addCopy(media, given);
  addPrune(media, given.withApp);
}
