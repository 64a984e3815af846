import { hasChanges, revise } from 'shelfline';
import { PostUpdated, UpdatePost } from 'shelfline/contracts';
import { checkAuthor } from '../author.ts';
import { changeOf, postData, toPost } from '../post.ts';
import { announceIfDue, goesLiveAt } from '../schedule.ts';
import { handle } from '../scope.ts';

export const updatePost = handle(
  UpdatePost,
  async ({ id, title, slug, ...given }, { posts, slugs, sanitizer, query, publish, now }) => {
    const post = await posts.get(id);
    // A client may send back an author who has since been deleted.
    if (given.authorId !== post.authorId) await checkAuthor(given.authorId, query);
    await slugs.change(post, slug);
    const time = now();
    const content = given.content && sanitizer.clean(given.content, 'content');
    announceIfDue(post, time, publish);
    const changes = revise(post, { title, slug, ...postData({ ...given, content }, time, post) }, time);
    post.dueAt = goesLiveAt(post, time);
    if (hasChanges(changes)) publish(PostUpdated, changeOf(post, changes));
    return toPost(post);
  },
);
