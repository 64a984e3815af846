import { z } from 'zod';
import {
  AnyOf,
  AttachedFacets,
  AttachedName,
  anyone,
  ById,
  ByIds,
  BySlug,
  browseInput,
  command,
  event,
  Html,
  Id,
  Image,
  Instant,
  line,
  oneLine,
  pageOf,
  permission,
  query,
  RecordChange,
  Revisions,
  recordFields,
  SearchOutcome,
  SearchQuery,
  Seo,
  SeoInput,
  Slug,
  SlugLookup,
  ValuesInUse,
} from './core/index.ts';

const postFields = {
  title: line(255),
  slug: Slug,
  content: Html.nullable(),
  /** Plain text. It is made from the content unless it is given, and null or an empty text goes back to that. */
  excerpt: z.string().trim().max(5000).meta({ madeIf: 'excerptIsMade' }).nullable(),
  cover: Image.meta({ widget: 'image' }).nullable(),
  tags: z
    .array(oneLine(line(255)))
    .max(500)
    .meta({ widget: 'tags' }),
  seo: SeoInput,
  /** The name of an author who is no user. */
  byline: oneLine(line(255)).nullable(),
  published: z.boolean(),
  /** Anonymous readers see a published post from this moment on. */
  publishedAt: Instant.nullable(),
  authorId: Id.nullable(),
};

export const Post = z.object({ ...recordFields, ...postFields, seo: Seo, excerptIsMade: z.boolean() });
export type Post = z.output<typeof Post>;

/** Needed to see drafts, scheduled and deleted posts. */
export const readAllPosts = permission('posts.read', 'viewer');

/** Finds a post by its slug, or by one that it once had. */
export const GetPostBySlug = query('blog.getPostBySlug', { permission: anyone, input: BySlug, output: Post });

/** The posts among `ids` that the caller may see, in the order asked. */
export const GetPostsByIds = query('blog.getPostsByIds', { permission: anyone, input: ByIds, output: z.array(Post) });

const ValueCounts = z.array(z.object({ value: z.string(), count: z.int() }));

/** The 100 commonest tags, and every month with the latest first. Each facet is counted without its own filter. */
export const PostFacets = z.object({ tags: ValueCounts, months: ValueCounts }).partial();
export type PostFacets = z.output<typeof PostFacets>;

const facetNames = PostFacets.keyof().options;

/** The 20 commonest tags that contain `search`, in any case. Drafts count too. */
export const ListPostTags = query('blog.listTags', {
  permission: readAllPosts,
  input: z.strictObject({ search: SearchQuery.default('') }),
  output: ValuesInUse,
});

/** Newest first unless sorted: by `publishedAt`, or by `createdAt` for a draft that has none. A search puts the best match first. */
export const ListPosts = query('blog.listPosts', {
  permission: anyone,
  input: browseInput(
    {
      id: z.array(Id).max(100),
      slug: SlugLookup,
      published: z.boolean(),
      /** Published, with a `publishedAt` in the future. */
      scheduled: z.boolean(),
      tag: AnyOf,
      /** Users' ids, or bylines. */
      author: AnyOf,
      /** The month of the date by which it is ordered, in the shop's time zone. */
      month: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, 'Must be a month such as 2030-01'),
      q: SearchQuery,
      search: SearchQuery,
      deleted: z.boolean(),
      /** Asks for every facet. `facets` asks for those that it names. */
      withFacets: z.boolean(),
      facets: z
        .array(z.union([z.literal(facetNames), AttachedName], `Must be one of: ${facetNames.join(', ')}`))
        .max(100),
    },
    ['title', 'slug', 'publishedAt', 'createdAt', 'updatedAt'],
  ),
  output: pageOf(Post).extend({
    facets: PostFacets.optional(),
    attachedFacets: AttachedFacets.optional(),
    search: SearchOutcome.optional(),
  }),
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

/** Every live post that has one of these slugs, or once had it. */
export const FindPosts = query('blog.findPosts', {
  permission: readAllPosts,
  input: z.strictObject({ slugs: z.array(SlugLookup).max(10_000) }),
  output: z.array(Post.extend({ formerSlugs: z.array(z.string()) })),
});

/** With an `id`, the fields to change. Without one, a new post, which needs a title. A slug that is taken gets a suffix. */
export const PostToSave = postInput.extend({
  id: Id.optional(),
  /** These will lead to the post too, except those that lead to another. */
  formerSlugs: z.array(Slug).max(1000).optional(),
  /** These two count only for a new post, and only if they are in the past. */
  createdAt: Instant.optional(),
  updatedAt: Instant.optional(),
});

/** Creates and updates posts in bulk, with the rules and events of single writes. The caller does not become their author. */
export const SavePosts = command('blog.savePosts', {
  permission: permission('posts.import', 'editor'),
  input: z.strictObject({ posts: z.array(PostToSave).max(1000) }),
  /** In the order given. */
  output: z.array(z.object({ id: Id, slug: Slug, outcome: z.enum(['created', 'updated', 'unchanged']) })),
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
