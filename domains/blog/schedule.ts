import type { WriteContextOf } from 'shelfline';
import { PostWentLive } from 'shelfline/contracts';
import type { PostRow } from './entities.ts';
import { changeOf } from './post.ts';
import type { scope } from './scope.ts';

/** When a post will go live by itself, if ever. */
export const goesLiveAt = (
  post: Pick<PostRow, 'published' | 'publishedAt' | 'deletedAt'>,
  now: string,
): string | null =>
  post.published && !post.deletedAt && post.publishedAt && post.publishedAt > now ? post.publishedAt : null;

/** Call it before changing a post too, so that the event is not lost to a write that comes before the job does. */
export function announceIfDue(post: PostRow, now: string, publish: WriteContextOf<typeof scope>['publish']): void {
  if (!post.dueAt || post.dueAt > now) return;
  post.dueAt = null;
  publish(PostWentLive, changeOf(post, {}));
}
