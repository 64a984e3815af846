import { creation, newRecord } from 'shelfline';
import { CreatePost, PostCreated } from 'shelfline/contracts';
import { checkAuthor } from '../author.ts';
import { changeOf, postData, toPost } from '../post.ts';
import { goesLiveAt } from '../schedule.ts';
import { handle } from '../scope.ts';

export const createPost = handle(CreatePost, async (input, { posts, slugs, sanitizer, actor, query, publish, now }) => {
  const { title, authorId = actor.kind === 'user' ? actor.id : null } = input;
  const content = input.content && sanitizer.clean(input.content, 'content');
  const data = postData({ ...input, content, authorId }, now());
  await checkAuthor(input.authorId, query);
  const slug = await slugs.choose(input.slug, title);
  const post = {
    ...newRecord(now()),
    title,
    slug,
    ...data,
    dueAt: goesLiveAt({ ...data, deletedAt: null }, now()),
  };
  await posts.add(post);
  publish(PostCreated, changeOf(post, creation(toPost(post))));
  return toPost(post);
});
