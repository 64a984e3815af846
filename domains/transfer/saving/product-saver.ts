import { SaveProducts } from 'shelfline/contracts';
import type { ProductDraft, ProductFile, StoredProduct, StoredVariant, VariantDraft } from '../drafts.ts';
import { type Findings, quoted } from '../findings.ts';
import type { NewerChanges } from '../round-trip/newer-changes.ts';
import type { ImportContext } from '../scope.ts';
import type { AttachedSaver } from './attached-saver.ts';
import { type Candidates, findCandidates, type Match } from './candidates.ts';
import type { CategorySaver } from './category-saver.ts';
import { changedLinks } from './changed-links.ts';
import type { Images } from './images.ts';
import { type Pairs, pairVariants } from './pair-variants.ts';
import { ProductMatcher } from './product-matcher.ts';
import type { Tally } from './tally.ts';
import { type Plan, toSave } from './to-save.ts';

interface Parts {
  readonly context: ImportContext;
  readonly file: ProductFile;
  readonly source: string;
  readonly findings: Findings;
  readonly categories: CategorySaver;
  readonly attached: AttachedSaver;
  readonly images: Images;
  readonly newer: NewerChanges;
  readonly tallies: { readonly products: Tally; readonly variants: Tally };
  mayWrite(): boolean;
}

/** Saves one file's products, batch by batch. */
export class ProductSaver {
  readonly #parts: Parts;
  readonly #matcher: ProductMatcher;
  readonly #headers: ReadonlySet<string>;
  readonly #headersNotYetKept: Set<string>;
  readonly #rowsBySku = new Map<string, number | null>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#matcher = new ProductMatcher(parts.source, parts.findings);
    this.#headers = new Set(parts.file.headers);
    this.#headersNotYetKept = new Set(parts.file.headers);
  }

  async save(batch: readonly ProductDraft[]): Promise<void> {
    const { context, file, newer, mayWrite } = this.#parts;
    for (let drafts = batch; drafts.length > 0; ) {
      const candidates = await findCandidates(drafts, file.format, context);
      const matches = this.#matcher.match(drafts, candidates);
      const planned: Plan[] = [];
      // Rows about a product that this round already changes wait for the next, and so see that change.
      const later: ProductDraft[] = [];
      const changing = new Set<string>();

      for (const [index, draft] of drafts.entries()) {
        const match = matches[index];
        if (match === 'unclear') continue;
        if (match && changing.has(match.product.id)) {
          later.push(draft);
          continue;
        }
        if (match) changing.add(match.product.id);
        const plan = match ? this.#planUpdate(draft, match, candidates) : this.#planCreation(draft);
        if (plan) planned.push(plan);
      }

      const plans = await newer.siftProducts(planned);
      for (const plan of plans) this.#remarkOn(plan);
      if (plans.length > 0 && mayWrite()) await this.#write(plans, candidates);
      drafts = later;
    }
  }

  #planCreation(draft: ProductDraft): Plan | undefined {
    const { findings, source } = this.#parts;
    const { place, role, identity, fields } = draft;
    if (draft.whenAbsent) {
      findings.error(place, draft.whenAbsent);
      return undefined;
    }
    if (fields.name) {
      if (!fields.status)
        findings.warn({ ...place, column: null }, 'The file gives no status, so the product is published');
      return { draft, pairs: new Map() };
    }
    const isVariation = role === 'variant' && (identity.keyKind === 'id' || identity.keyKind === 'none');
    const parent = identity.sku ?? (identity.key && `id:${identity.key}`);
    const orphan = parent
      ? `The parent ${quoted(parent)} is in neither the file nor the store`
      : 'A variation needs a parent';
    const hint =
      identity.keyKind === 'id' && !source
        ? '. An ID alone finds a product only when the source shop is named (--source)'
        : '';
    const message =
      (isVariation ? orphan : 'No product in the store matches this row, and a new one needs a name') + hint;
    const rows = isVariation ? draft.variants.map((variant) => variant.place.row) : [place.row];
    for (const row of rows) findings.error({ ...place, row }, message);
    return undefined;
  }

  #planUpdate(
    read: ProductDraft,
    { product: stored, role, variantId }: Match,
    candidates: Candidates,
  ): Plan | undefined {
    const { findings } = this.#parts;
    const errorsBefore = findings.errorCount;
    const cast = read.recast && role !== read.role ? read.recast(role) : read;
    const draft = { ...cast, ...cast.given?.(stored), attached: read.attached, exported: read.exported };
    const linkedId = ({ identity }: VariantDraft) =>
      identity
        ? this.#matcher.linksOf(identity, candidates).find(({ productId }) => productId === stored.id)?.variantId
        : variantId;

    const pairs = pairVariants(draft, stored.variants, linkedId);
    const has = `${quoted(stored.name)} has ${stored.variants.length} variants`;
    if (!pairs) findings.error(draft.place, `${has}, and the file has no SKU or option that tells which is meant`);
    const plan = pairs && withStoredVariants(draft, stored, pairs);
    if (!plan || findings.errorCount > errorsBefore) return undefined;
    if (draft.role !== 'variant' && draft.variants.length > 0 && pairs.size < stored.variants.length) {
      findings.warn(draft.place, 'Variants that the file lacks stay as they are', has);
    }
    return plan;
  }

  #remarkOn({ draft: { leftovers, variants }, pairs }: Plan): void {
    const { findings, file } = this.#parts;
    for (const cells of [leftovers, ...variants.map((variant) => variant.leftovers)]) {
      for (const column of cells.keys()) {
        if (this.#headersNotYetKept.delete(column)) findings.warn({ row: file.headerRow, column }, keptInProperties);
      }
    }
    for (const variant of variants) {
      const { place, fields } = variant;
      warnOfIdleSale(variant, pairs.get(variant), findings);
      const { sku } = fields;
      if (!sku) continue;
      const row = this.#rowsBySku.get(sku);
      if (row === undefined) this.#rowsBySku.set(sku, place.row);
      else
        findings.warn(
          place,
          'Variants that share a SKU are all imported',
          `${quoted(sku)} is also the SKU of row ${row}`,
        );
    }
  }

  async #write(plans: readonly Plan[], candidates: Candidates): Promise<void> {
    const { context, file, source, categories, attached, images, tallies } = this.#parts;
    await categories.ensure(plans.flatMap(({ draft }) => draft.categories ?? []));
    await images.localizePlans(plans);
    const products = plans.map((plan) => ({
      ...toSave(plan, this.#headers),
      categoryIds: plan.draft.categories && categories.idsOf(plan.draft.categories),
    }));
    const results = await context.command(SaveProducts, { products });

    const links = results.flatMap((saved, index) => {
      tallies.products.add(saved.id, saved.outcome);
      for (const { id, outcome } of saved.variants) tallies.variants.add(id, outcome);
      const draft = plans[index]?.draft;
      if (!draft) return [];
      if (saved.outcome === 'created') this.#matcher.claim(saved.id, draft);
      return changedLinks(draft, saved, { format: file.format, source }, candidates);
    });
    await images.saved('products', results);
    await images.saved(
      'variants',
      results.flatMap(({ variants }) => variants),
    );
    await attached.saveProducts(plans, results);
    await context.links.add(links.flatMap(({ link, isNew }) => (isNew ? [link] : [])));
    for (const { link, isNew } of links) if (!isNew) await context.links.update(link);
  }
}

/** Lets each variant's draft see the stored variant that it is about. */
function withStoredVariants(draft: ProductDraft, stored: StoredProduct, paired: Pairs): Plan {
  const pairs = new Map<VariantDraft, StoredVariant>();
  const variants = draft.variants.map((read) => {
    const before = paired.get(read);
    if (!before) return read;
    const fields = { ...read.fields, ...read.given?.(before, stored) };
    const variant = { ...read, fields, leftovers: read.leftoversGiven?.(before) ?? read.leftovers };
    pairs.set(variant, before);
    return variant;
  });
  return { draft: { ...draft, variants }, stored, pairs };
}

function warnOfIdleSale({ place, fields }: VariantDraft, before: StoredVariant | undefined, findings: Findings): void {
  if (fields.regularPrice === undefined && fields.sale === undefined) return;
  const { regularPrice = before?.regularPrice, sale = before?.sale } = fields;
  if (!sale || !regularPrice || Number(sale.price) < Number(regularPrice)) return;
  findings.warn(
    { row: place.row, column: null },
    'The sale price is no lower than the regular price, so it does not apply',
    `The sale is at ${sale.price} and the regular price is ${regularPrice}`,
  );
}

const keptInProperties = 'Cells with no field of their own are kept in properties';
