import { CreateSynonymGroup } from 'shelfline/contracts';
import { task } from './scope.ts';

const groups = [
  ['grey', 'gray'],
  ['laptop', 'notebook computer'],
  ['sneakers', 'trainers', 'running shoes'],
  ['t-shirt', 'tee'],
];

export const demo = task(async ({ command }) => {
  for (const words of groups) await command(CreateSynonymGroup, { words });
});
