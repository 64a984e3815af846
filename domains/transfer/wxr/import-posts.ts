import { Failure, type ImportProgress, type PostStore, PostStores } from 'shelfline/contracts';
import { type Findings, quoted, UnreadableFile, wholeFile } from '../findings.ts';
import type { Images } from '../saving/images.ts';
import type { Tally } from '../saving/tally.ts';
import type { ImportContext } from '../scope.ts';
import { channelOf } from './elements.ts';
import { fingerprintOf, matchPosts, sourceOf } from './match-posts.ts';
import { PostAddresses } from './post-addresses.ts';
import { type PostDraft, readPost } from './read-post.ts';
import { isPost, type PostHead, Survey } from './survey.ts';
import { slugOf } from './values.ts';
import type { XmlText } from './xml-text.ts';

export interface PostImport {
  readonly context: ImportContext;
  readonly source: string | undefined;
  readonly findings: Findings;
  readonly images: Images;
  readonly tally: Tally;
  mayWrite(): boolean;
  readonly onProgress: ((progress: ImportProgress) => void) | undefined;
}

interface Entry {
  readonly head: PostHead;
  readonly draft: PostDraft;
}

const batchLimits = { posts: 200, characters: 2_000_000 };

/** Reads the export once to learn what it holds, and again to save its posts. It gives what was left out. */
export async function importPosts(xml: XmlText, run: PostImport): Promise<Survey['leftOut']> {
  const { context, findings, onProgress } = run;
  const [store] = await context.gather(PostStores, {});
  if (!store)
    throw new UnreadableFile('This is a WordPress export, and the blog is disabled. Enable it to import posts');

  const survey = new Survey();
  let items = 0;
  for await (const element of channelOf(xml)) {
    survey.add(element);
    if (element.name === 'item' && ++items % batchLimits.posts === 0)
      onProgress?.({ stage: 'reading', done: items, total: null });
  }
  survey.warnOfLeftOut(findings);
  if (survey.posts.length === 0) findings.error(wholeFile, 'The export holds no posts');
  else await savePosts(xml, survey, store, run);
  return survey.leftOut;
}

async function savePosts(xml: XmlText, survey: Survey, store: PostStore, run: PostImport): Promise<void> {
  const { context, findings, images, tally } = run;
  const { postLinks, sanitizer, shop } = context;
  const source = sourceOf(run.source, survey.url);
  const heads = withoutRepeats(survey.posts, findings);
  const { matches, deleted } = await matchPosts(heads, source, store, postLinks);
  const addresses = new PostAddresses(survey, context, findings);
  await addresses.update(matches);
  const reading = {
    survey,
    findings,
    sanitizer,
    timeZone: shop.timeZone,
    now: context.now(),
    relink: addresses.relink,
  };
  const slugs = new Set(heads.map(({ slug }) => slug));
  const publishedSlugs = new Set(heads.filter(({ isPublished }) => isPublished).map(({ slug }) => slug));

  /** Neither a draft nor a former slug may take the address of a post that stands later in the file. */
  function placed({ head, draft }: Entry): PostDraft {
    const id = matches.get(head)?.id;
    const wish = head.slug || (id ? '' : slugOf(draft.title ?? ''));
    const yields = wish && (head.slug ? !head.isPublished && publishedSlugs.has(wish) : slugs.has(wish));
    const slug = yields ? `${wish.slice(0, 240).replace(/[\ud800-\udbff]$/, '')}-draft` : head.slug;
    const formerSlugs = draft.formerSlugs?.filter((former) => !slugs.has(former)) ?? [];
    return { ...draft, ...(id && { id }), ...(slug && { slug }), formerSlugs };
  }

  async function save(batch: readonly Entry[]): Promise<void> {
    if (batch.length === 0 || !run.mayWrite()) return;
    const posts = batch.map(placed);
    await images.localize('posts', posts);
    const saved = await store.save({ posts }).catch((error: unknown) => {
      const [problem] = error instanceof Failure && /invalid|conflict/.test(error.kind) ? error.problems : [];
      throw problem ? new UnreadableFile(problem.message, batch[Number(problem.path?.[1])]?.head.line) : error;
    });
    const links = saved.flatMap(({ id, slug, outcome }, index) => {
      const head = batch[index]?.head;
      if (!head) return [];
      const warn = (column: string, message: string) =>
        findings.warn({ row: head.line, column }, message, quoted(slug));
      if (head.slug && slug !== head.slug) warn('wp:post_name', 'Another post has its slug, so it has this one');
      if (outcome === 'created' && deleted.has(head))
        warn('wp:post_id', 'The post was deleted here, and is created again');
      tally.add(id, outcome);
      matches.set(head, { id, slug });
      return { fileKey: head.key, postId: id, fingerprint: fingerprintOf(head) };
    });
    await postLinks.set(source, links);
    await images.saved('posts', saved);
  }

  async function saveAll(wanted: ReadonlySet<PostHead>): Promise<void> {
    const batch: Entry[] = [];
    let [done, characters] = [0, 0];
    const flush = async () => {
      await save(batch.splice(0));
      characters = 0;
      run.onProgress?.({ stage: 'saving', done, total: survey.posts.length });
    };
    for await (const item of channelOf(xml)) {
      const head = isPost(item) && survey.posts[done++];
      const draft = head && wanted.has(head) && readPost(item, head, reading);
      if (!head || !draft) continue;
      characters += draft.content?.length ?? 0;
      if (batch.push({ head, draft }) === batchLimits.posts || characters > batchLimits.characters) await flush();
    }
    await flush();
  }

  await saveAll(new Set(heads));
  const misled = await addresses.update(matches);
  if (misled.size > 0 && run.mayWrite()) await saveAll(misled);
}

/** Exports that were joined hold some posts twice. Two different posts with one id could not be told apart later. */
function withoutRepeats(heads: readonly PostHead[], findings: Findings): PostHead[] {
  const first = new Map<string, PostHead>();
  for (const head of heads) {
    const earlier = first.get(head.key);
    const place = { row: head.line, column: 'wp:post_id' };
    if (!earlier) first.set(head.key, head);
    else if (fingerprintOf(earlier) === fingerprintOf(head))
      findings.warn(place, 'The post is in the file twice, and only the first is read', quoted(head.title));
    else findings.error(place, `The post on line ${earlier.line} has this id too`);
  }
  return [...first.values()];
}
