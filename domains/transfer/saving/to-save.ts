import type { InputOf, SaveProducts } from 'shelfline/contracts';
import type { ImageDraft, ProductDraft, StoredProduct } from '../drafts.ts';
import type { Pairs } from './pair-variants.ts';
import { type FinalVariant, mergeProperties } from './properties.ts';

/** A draft that has seen the stored product, if there is one. */
export interface Plan {
  readonly draft: ProductDraft;
  readonly stored?: StoredProduct;
  readonly pairs: Pairs;
}

type ToSave = InputOf<typeof SaveProducts>['products'][number];

/** Says only what the file says, so that everything else keeps its value. */
export function toSave({ draft, stored, pairs }: Plan, headers: ReadonlySet<string>): ToSave {
  const { images, ...fields } = draft.fields;
  const kept = (draft.addsImages && stored?.images) || [];
  const added = images?.filter(({ url }) => !kept.some((image) => image.url === url));
  const gallery = added && [...kept, ...added.map((image) => withAlt(image, stored?.images))];
  const isOrdered = draft.ordersVariants && pairs.size === stored?.variants.length;

  const final = new Map<unknown, FinalVariant>(stored?.variants.map((variant) => [variant, variant]));
  const variants = draft.variants.map((variant, position) => {
    const before = pairs.get(variant);
    const { sku = before?.sku, options = before?.options, image } = variant.fields;
    final.set(before ?? variant, { sku, options, leftovers: variant.leftovers });
    return {
      ...variant.fields,
      ...(isOrdered && { position }),
      id: before?.id,
      image: image && withAlt(image, [before?.image, ...(gallery ?? stored?.images ?? [])]),
    };
  });

  return {
    ...fields,
    ...(stored ? { id: stored.id } : { slug: draft.identity.slug, status: fields.status ?? 'published' }),
    // A handle only names a new product's slug, while a plain table's column is the slug itself.
    ...(draft.identity.keyKind === 'content' && { slug: draft.identity.slug }),
    images: gallery,
    properties: mergeProperties(draft, [...final.values()], stored, draft.leftoverHeaders ?? headers),
    variants,
  };
}

function withAlt({ url, alt }: ImageDraft, known: readonly (ImageDraft | null | undefined)[] = []) {
  return { url, alt: alt === undefined ? (known.find((image) => image?.url === url)?.alt ?? null) : alt };
}
