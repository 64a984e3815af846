import { z } from 'zod';
import {
  anyone,
  ById,
  ByIds,
  BySlug,
  browseInput,
  command,
  event,
  Html,
  Id,
  Instant,
  line,
  pageOf,
  permission,
  query,
  RecordChange,
  Revisions,
  recordFields,
  SearchOutcome,
  SearchQuery,
  Slug,
  SlugLookup,
} from './core/index.ts';

const postFields = {
  title: line(255),
  slug: Slug,
  content: Html.nullable(),
  published: z.boolean(),
  /** Anonymous readers see a published post from this moment on. */
  publishedAt: Instant.nullable(),
  authorId: Id.nullable(),
};

export const Post = z.object({ ...recordFields, ...postFields });
export type Post = z.output<typeof Post>;

/** Needed to see drafts, scheduled and deleted posts. */
export const readAllPosts = permission('posts.read', 'viewer');

/** Finds a post by its slug, or by one that it once had. */
export const GetPostBySlug = query('blog.getPostBySlug', { permission: anyone, input: BySlug, output: Post });

/** The posts among `ids` that the caller may see, in the order asked. */
export const GetPostsByIds = query('blog.getPostsByIds', { permission: anyone, input: ByIds, output: z.array(Post) });

/** Newest first unless sorted: by `publishedAt`, or by `createdAt` for a draft that has none. A search puts the best match first. */
export const ListPosts = query('blog.listPosts', {
  permission: anyone,
  input: browseInput(
    {
      id: z.array(Id).max(100),
      slug: SlugLookup,
      published: z.boolean(),
      q: SearchQuery,
      search: SearchQuery,
      deleted: z.boolean(),
    },
    ['title', 'slug', 'publishedAt', 'createdAt', 'updatedAt'],
  ),
  output: pageOf(Post).extend({ search: SearchOutcome.optional() }),
});

const postInput = z.strictObject(postFields).partial();

/** The author is the signed-in user, unless `authorId` is given. */
export const CreatePost = command('blog.createPost', {
  permission: permission('posts.create', 'editor'),
  input: postInput.required({ title: true }),
  output: Post,
});

export const UpdatePost = command('blog.updatePost', {
  permission: permission('posts.update', 'editor'),
  input: postInput.extend({ id: Id }),
  output: Post,
});

/** Records changes to the fields that other domains have attached. */
export const RevisePosts = command('blog.revisePosts', {
  permission: UpdatePost.permission,
  input: Revisions,
  output: z.void(),
});

export const DeletePost = command('blog.deletePost', {
  permission: permission('posts.delete', 'editor'),
  input: ById,
  output: Post,
});

export const RestorePost = command('blog.restorePost', {
  permission: DeletePost.permission,
  input: ById,
  output: Post,
});

/** Says where a post stands after the change, so that a subscriber can follow its schedule from events alone. */
const PostChange = RecordChange.extend({ published: postFields.published, publishedAt: postFields.publishedAt });

export const PostCreated = event('blog.postCreated', PostChange, { permission: readAllPosts });
export const PostUpdated = event('blog.postUpdated', PostChange, { permission: readAllPosts });
export const PostDeleted = event('blog.postDeleted', PostChange, { permission: readAllPosts });
export const PostRestored = event('blog.postRestored', PostChange, { permission: readAllPosts });

/** The time for which a post was scheduled has come. */
export const PostWentLive = event('blog.postWentLive', PostChange, { permission: readAllPosts });
