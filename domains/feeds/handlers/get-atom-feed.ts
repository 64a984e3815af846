import { GetAtomFeed } from 'shelfline/contracts';
import { openFeed } from '../feed.ts';
import { handle } from '../scope.ts';

export const getAtomFeed = handle(GetAtomFeed, (input, context) =>
  openFeed('atom', input, context, async (source) => (await import('../formats/atom.ts')).writeAtomFeed(source)),
);
