import { OverdueChanges } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const tellOverdue = contribute(
  OverdueChanges,
  async (_input, { posts, now }) => (await posts.idsDueBy(now())).length > 0,
);
