import type { WriteContextOf } from 'shelfline';
import { GetUserNames, notFound } from 'shelfline/contracts';
import type { scope } from './scope.ts';

export async function checkAuthor(
  id: string | null | undefined,
  query: WriteContextOf<typeof scope>['query'],
): Promise<void> {
  if (!id) return;
  const [author] = await query(GetUserNames, { ids: [id] });
  if (!author) throw notFound(`There is no user ${id}`, 'authorId');
}
