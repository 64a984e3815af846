import { defineScope } from 'shelfline';
import { VersionFields } from 'shelfline/contracts';
import { scope } from '../scope.ts';

const { contribute } = defineScope(scope);

/** A post shows a made excerpt where it stores none. */
export const offerStoredFields = contribute(VersionFields, async ({ type, id, history }, { posts }) => {
  if (type !== 'posts') return null;
  const [post] = await posts.byIds([id]);
  return { history, stored: { excerpt: post?.excerpt ?? null } };
});
