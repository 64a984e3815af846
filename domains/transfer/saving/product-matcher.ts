import type { Identity, ProductDraft, StoredProduct } from '../drafts.ts';
import type { Link } from '../entities.ts';
import { type Findings, quoted } from '../findings.ts';
import { type Candidates, goesByName, type Match } from './candidates.ts';
import { matchByContent } from './match-by-content.ts';

/** Decides which stored product each draft is about. A product is given to one draft of a file at most. */
export class ProductMatcher {
  readonly #source: string;
  readonly #findings: Findings;
  /** The row that each product was given to. */
  readonly #claims = new Map<string, number | null>();

  constructor(source: string, findings: Findings) {
    this.#source = source;
    this.#findings = findings;
  }

  /** Gives undefined for a new product, and `'unclear'` after reporting why it cannot tell. */
  match(drafts: readonly ProductDraft[], candidates: Candidates): (Match | 'unclear' | undefined)[] {
    const claimed = (draft: ProductDraft, match: Match | 'unclear' | undefined) => {
      if (typeof match === 'object' && match.role !== 'variant' && draft.role !== 'variant')
        this.claim(match.product.id, draft.place.row);
      return match;
    };
    // All links go first, so that no row takes by its SKU or name what another owns by its ID.
    return drafts
      .map((draft) => ({ draft, linked: claimed(draft, this.#byLink(draft.identity, draft, candidates)) }))
      .map(({ draft, linked }) => linked ?? claimed(draft, this.#byContent(draft, candidates)));
  }

  claim(productId: string, row: number | null): void {
    this.#claims.set(productId, row);
  }

  claimOn(productId: string): number | null | undefined {
    return this.#claims.get(productId);
  }

  /** The links of a key, without those of another declared shop. */
  linksOf({ key }: Identity, { linksByKey }: Candidates): Link[] {
    return linksByKey.get(key)?.filter(({ source }) => !source || !this.#source || source === this.#source) ?? [];
  }

  #isOpenTo(draft: ProductDraft, { product, role }: Match): boolean {
    if (draft.role === 'variant') return true;
    if (role === 'variant') return draft.recast !== undefined;
    return (this.#claims.get(product.id) ?? draft.place.row) === draft.place.row;
  }

  #byLink(identity: Identity, draft: ProductDraft, candidates: Candidates): Match | undefined {
    const { keyKind, sku, name } = identity;
    if (keyKind === 'none' && identity.skuIsUnique) return undefined;
    let best: { match: Match; score: number } | undefined;

    for (const link of this.linksOf(identity, candidates)) {
      const product = candidates.byId.get(link.productId);
      if (!product) continue;
      const variant = product.variants.find(({ id }) => id === link.variantId);
      const outright = link.source === this.#source && (keyKind === 'handle' || this.#source !== '');
      const skuAgrees = sku !== undefined && (sku === link.sku || sku === variant?.sku);
      const nameAgrees = name !== undefined && (name === link.name || name === product.name);
      const score = (outright ? 4 : 0) + (skuAgrees ? 2 : 0) + (nameAgrees || keyKind === 'handle' ? 1 : 0);
      const match = { product, role: link.role, variantId: link.variantId };
      const isBetter = !best || score > best.score || (score === best.score && product.id > best.match.product.id);
      if (score > 0 && isBetter && this.#isOpenTo(draft, match)) best = { match, score };
    }
    return best?.match;
  }

  #byContent(draft: ProductDraft, candidates: Candidates): Match | 'unclear' | undefined {
    const { identity } = draft;
    if (identity.keyKind === 'content') {
      const isUnclaimed = (product: StoredProduct) => this.#isOpenTo(draft, { product, role: 'whole' });
      return matchByContent(draft, candidates, isUnclaimed, this.#findings);
    }
    if (identity.keyKind === 'handle') return this.#bySlug(draft, candidates);
    if (draft.role === 'variant') return this.#ofLoneVariants(draft, candidates);
    if (goesByName(identity)) return this.#byName(draft, candidates);

    const [match, other] = this.#bySku(identity, draft, candidates);
    if (!other) return match;
    const shared = `Several products in the store have the SKU ${quoted(identity.sku ?? '')}`;
    if (identity.keyKind === 'id') {
      this.#findings.warn(draft.place, 'A row whose SKU is ambiguous becomes a new product', shared);
      return undefined;
    }
    this.#findings.error(draft.place, `${shared}, and the row has no ID to tell which is meant`);
    return 'unclear';
  }

  #bySlug(draft: ProductDraft, candidates: Candidates): Match | undefined {
    const product = candidates.bySlug.get(draft.identity.slug ?? '');
    if (!product || !this.#isOpenTo(draft, { product, role: 'parent' })) return undefined;
    this.#findings.warn(
      draft.place,
      'A product from elsewhere has this handle as its slug',
      `Updates ${quoted(product.name)}`,
    );
    return { product, role: 'parent' };
  }

  #bySku({ sku, skuIsUnique, name }: Identity, draft: ProductDraft, candidates: Candidates): Match[] {
    if (!sku || !skuIsUnique) return [];
    const matches = new Map<string, Match>();
    for (const { product } of candidates.bySku.get(sku) ?? []) {
      const isPlain = product.variants.length === 1 && (product.options.length === 0 || !draft.recast);
      const isWhole = isPlain || (product.name === name && !draft.recast);
      matches.set(product.id, { product, role: isWhole ? 'whole' : 'variant' });
    }
    for (const { productId } of candidates.parentLinksBySku.get(sku) ?? []) {
      const product = candidates.byId.get(productId);
      if (product) matches.set(productId, { product, role: 'parent' });
    }
    return [...matches.values()].filter((match) => this.#isOpenTo(draft, match));
  }

  #byName(draft: ProductDraft, { byName }: Candidates): Match | undefined {
    const { name = '', sku } = draft.identity;
    const [product, other] = (byName.get(name) ?? []).filter(
      (product) =>
        this.#isOpenTo(draft, { product, role: 'whole' }) &&
        (!sku || draft.role === 'parent' || product.variants.some((variant) => variant.sku === sku)),
    );
    if (other) this.#findings.warn(draft.place, 'Several products in the store have this name. The oldest is updated');
    return product && { product, role: draft.role };
  }

  /** The parent's SKU leads to the product, or else what any of its variants is known by. */
  #ofLoneVariants(draft: ProductDraft, candidates: Candidates): Match | undefined {
    const sole = (matches: Match[]) => (matches.length === 1 ? matches[0] : undefined);
    let match = sole(this.#bySku(draft.identity, draft, candidates));
    for (const { identity } of draft.variants) {
      if (identity)
        match ??= this.#byLink(identity, draft, candidates) ?? sole(this.#bySku(identity, draft, candidates));
    }
    return match;
  }
}
