import { randomUUID } from 'node:crypto';
import { StorefrontUrls } from 'shelfline/contracts';
import { type Findings, quoted } from '../findings.ts';
import type { ImportContext } from '../scope.ts';
import type { Match } from './match-posts.ts';
import type { PostHead, Survey } from './survey.ts';
import { addressOf } from './values.ts';

/** A post's date can change after others have linked to it, and its slug alone tells it from the rest. */
const undated = (address: string) => address.replace(/\/\d{4}(\/\d\d){0,2}(?=\/.*[^\d/])/, '/DATE');

/** Points the links between a blog's posts at the storefront. */
export class PostAddresses {
  readonly #targets = new Map<string, PostHead>();
  /** For each post, those that link to it. */
  readonly #referrers = new Map<PostHead, Set<PostHead>>();
  readonly #context: ImportContext;
  readonly #findings: Findings;
  #urls = new Map<PostHead, string | undefined>();

  constructor({ posts, url, pageAddresses }: Survey, context: ImportContext, findings: Findings) {
    this.#context = context;
    this.#findings = findings;
    const home = url && addressOf(url);
    // A draft's slug can tell what the public is not to know yet.
    const published = posts.filter(({ isPublished }) => isPublished).reverse();
    const lead = (addressesOf: (head: PostHead) => readonly string[]) => {
      for (const head of published) for (const address of addressesOf(head)) this.#targets.set(address, head);
    };
    // Each step replaces the less certain ones before it.
    lead(({ formerAddresses }) => formerAddresses.flatMap((address) => [address, undated(address)]));
    lead(({ addresses }) => addresses.map(undated));
    for (const address of pageAddresses) this.#targets.delete(address);
    lead(({ addresses, key }) => [...addresses, `${home}?p=${key}`]);
    if (home) this.#targets.delete(home);
  }

  /**
   * Asks for the posts' URLs, and gives the posts whose links were written with other ones. A post that is not saved
   * yet is expected to get the slug that it has on the blog.
   */
  async update(matches: ReadonlyMap<PostHead, Match>): Promise<Set<PostHead>> {
    const heads = [...new Set(this.#targets.values())];
    const records = heads.map((head) => matches.get(head) ?? { id: randomUUID(), slug: head.slug || head.key });
    const [byId = {}] = await this.#context.gather(StorefrontUrls, { type: 'posts', records });
    const before = this.#urls;
    this.#urls = new Map(heads.map((head, index) => [head, byId[records[index]?.id ?? '']]));
    const moved = heads.filter((head) => before.get(head) !== this.#urls.get(head));
    return new Set(moved.flatMap((head) => [...(this.#referrers.get(head) ?? [])]));
  }

  readonly relink = (url: URL, from: PostHead): string | undefined => {
    const to = this.#targets.get(addressOf(url)) ?? this.#targets.get(undated(addressOf(url)));
    if (!to) return undefined;
    const address = this.#urls.get(to);
    if (!address) {
      this.#findings.warn(
        { row: from.line, column: 'content:encoded' },
        'Its links to other posts lead to the old blog. Set SHELFLINE_STOREFRONT_URL and import again to change them',
        quoted(from.title),
      );
      return undefined;
    }
    this.#referrers.set(to, (this.#referrers.get(to) ?? new Set()).add(from));
    return address + url.hash;
  };
}
