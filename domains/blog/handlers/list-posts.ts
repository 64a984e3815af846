import { ListPosts, readAllPosts } from 'shelfline/contracts';
import { countFacets, filtersOf } from '../listing.ts';
import { toPost } from '../post.ts';
import { handle } from '../scope.ts';
import { visibleTo } from '../visibility.ts';

export const listPosts = handle(ListPosts, async (input, context) => {
  const { id, slug, q, search, deleted, attached, sort, page, facets, withFacets } = input;
  const { posts, slugs, readModel, can, authorize } = context;
  if (deleted) authorize(readAllPosts);
  const [ownSlug = slug] = slug === undefined || deleted ? [] : await slugs.own([slug]);
  const named =
    ownSlug === undefined ? id : (await posts.idsWithSlug(ownSlug)).filter((one) => id?.includes(one) ?? true);
  const { ids, meta } = await readModel.read(context, { isStaff: can(readAllPosts), deleted, q, search }, (view) => {
    const found = view.list({
      ids: named,
      records: filtersOf(input, view, context.now()),
      attached,
      sort,
      page,
      defaultSort: ['-date'],
    });
    return { ids: found.ids, meta: { ...found.meta, ...((facets || withFacets) && countFacets(facets, found)) } };
  });
  // A post may have been withdrawn since the read model answered.
  const rows = await posts.byIds(ids, deleted ? undefined : visibleTo(context));
  return { items: rows.map(toPost), ...meta };
});
