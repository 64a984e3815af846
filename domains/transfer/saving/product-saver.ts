import type { Recording } from 'shelfline';
import { type ResultOf, SaveProducts } from 'shelfline/contracts';
import type { Batch, ProductDraft, ProductFile, StoredProduct, StoredVariant, VariantDraft } from '../drafts.ts';
import { type Finding, type Findings, type Place, quoted } from '../findings.ts';
import type { NewerChanges } from '../round-trip/newer-changes.ts';
import type { ImportContext } from '../scope.ts';
import type { AttachedSaver, CellsById } from './attached-saver.ts';
import { type Candidates, findCandidates, type Match } from './candidates.ts';
import type { CategorySaver } from './category-saver.ts';
import { changedLinks } from './changed-links.ts';
import type { Images } from './images.ts';
import type { Overlaps } from './overlaps.ts';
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

type Claim = number | null | undefined;

/** What writing a batch depended on, apart from the store, and what came of it. It is plain data. */
export interface SavedBatch {
  readonly mayWrite: boolean;
  /** The row that had claimed each product which the batch met or created, before the batch and after it. */
  readonly claimsBefore: Map<string, Claim>;
  readonly claimsAfter: Map<string, Claim>;
  findings: readonly Finding[];
  readonly keptColumns: Set<string>;
  readonly skus: [sku: string, place: Place][];
  readonly leftDeleted: string[];
  readonly rounds: {
    readonly results: ResultOf<typeof SaveProducts>;
    readonly cells: Record<'products' | 'variants', CellsById>;
  }[];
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

  async save(batch: Batch): Promise<void> {
    await this.finish(await this.write(batch));
  }

  /** Saves a batch from its rehearsal. It gives false, having written nothing of it, if that is out of date. */
  async replay(recording: Recording<SavedBatch>): Promise<boolean> {
    const saved = await recording(
      ({ mayWrite, claimsBefore }) =>
        mayWrite === this.#parts.mayWrite() &&
        [...claimsBefore].every(([id, row]) => this.#matcher.claimOn(id) === row),
    );
    if (!saved) return false;
    for (const [id, row] of saved.claimsAfter) if (row !== undefined) this.#matcher.claim(id, row);
    this.#parts.findings.repeat(saved.findings);
    await this.finish(saved);
    return true;
  }

  /** The part of saving that can be rehearsed: it reads, matches and writes products, variants and links. */
  async write(batch: Batch, overlaps?: Overlaps): Promise<SavedBatch> {
    const saved: SavedBatch = {
      mayWrite: this.#parts.mayWrite(),
      claimsBefore: new Map(),
      claimsAfter: new Map(),
      findings: [],
      keptColumns: new Set(),
      skus: [],
      leftDeleted: [],
      rounds: [],
    };
    saved.findings = await this.#parts.findings.capture(() => this.#writeInRounds(batch.drafts(), saved, overlaps));
    for (const id of saved.claimsBefore.keys()) saved.claimsAfter.set(id, this.#matcher.claimOn(id));
    return saved;
  }

  /** Reports a written batch, and saves what other domains can add only to records that are stored. */
  async finish({ keptColumns, skus, leftDeleted, rounds }: SavedBatch): Promise<void> {
    const { file, findings, attached, images, tallies } = this.#parts;
    for (const column of keptColumns) {
      if (this.#headersNotYetKept.delete(column)) findings.warn({ row: file.headerRow, column }, keptInProperties);
    }
    for (const [sku, place] of skus) {
      const row = this.#rowsBySku.get(sku);
      if (row === undefined) this.#rowsBySku.set(sku, place.row);
      else findings.warn(place, sharedSku, `${quoted(sku)} is also the SKU of row ${row}`);
    }
    for (const slug of leftDeleted) tallies.products.add(slug, 'unchanged');
    for (const { results, cells } of rounds) {
      const variants = results.flatMap((product) => product.variants);
      for (const { id, outcome } of results) tallies.products.add(id, outcome);
      for (const { id, outcome } of variants) tallies.variants.add(id, outcome);
      await images.saved('products', results);
      await images.saved('variants', variants);
      await attached.save('products', cells.products);
      await attached.save('variants', cells.variants);
    }
  }

  async #writeInRounds(batch: readonly ProductDraft[], saved: SavedBatch, overlaps?: Overlaps): Promise<void> {
    const { context, file, findings, newer, mayWrite } = this.#parts;
    for (let drafts = batch; drafts.length > 0; ) {
      const candidates = await findCandidates(drafts, file.format, context);
      overlaps?.seeLookups([...candidates.lookups, ...candidates.byId.keys()]);
      for (const id of candidates.byId.keys()) {
        if (!saved.claimsBefore.has(id)) saved.claimsBefore.set(id, this.#matcher.claimOn(id));
      }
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

      const plans = await newer.siftProducts(planned, saved.leftDeleted);
      for (const plan of plans) remarkOn(plan, saved, findings);
      if (plans.length > 0 && mayWrite()) await this.#writeRound(plans, candidates, saved, overlaps);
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

  async #writeRound(
    plans: readonly Plan[],
    candidates: Candidates,
    batch: SavedBatch,
    overlaps?: Overlaps,
  ): Promise<void> {
    const { context, file, source, categories, attached, images } = this.#parts;
    await categories.ensure(plans.flatMap(({ draft }) => draft.categories ?? []));
    await images.localizePlans(plans);
    const products = plans.map((plan) => ({
      ...toSave(plan, this.#headers),
      categoryIds: plan.draft.categories && categories.idsOf(plan.draft.categories),
    }));
    const results = await context.command(SaveProducts, { products });

    const links = results.flatMap((saved, index) => {
      const draft = plans[index]?.draft;
      if (!draft) return [];
      if (saved.outcome === 'created') {
        this.#matcher.claim(saved.id, draft.place.row);
        batch.claimsAfter.set(saved.id, draft.place.row);
      } else if ([saved, ...saved.variants].some(({ outcome }) => outcome !== 'unchanged'))
        overlaps?.seeWrites([saved.id]);
      return changedLinks(draft, saved, { format: file.format, source }, candidates);
    });
    batch.rounds.push({ results, cells: attached.cellsOf(plans, results) });
    overlaps?.seeWrites(links.flatMap(({ link }) => [link.fileKey, link.sku, link.productId]));
    await context.links.add(links.flatMap(({ link, isNew }) => (isNew ? [link] : [])));
    for (const { link, isNew } of links) if (!isNew) await context.links.update(link);
  }
}

function remarkOn({ draft: { leftovers, variants }, pairs }: Plan, saved: SavedBatch, findings: Findings): void {
  for (const column of leftovers.keys()) saved.keptColumns.add(column);
  for (const variant of variants) {
    for (const column of variant.leftovers.keys()) saved.keptColumns.add(column);
    warnOfIdleSale(variant, pairs.get(variant), findings);
    if (variant.fields.sku) saved.skus.push([variant.fields.sku, variant.place]);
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

const sharedSku = 'Variants that share a SKU are all imported';
const keptInProperties = 'Cells with no field of their own are kept in properties';
