import type { ProductEdit, VariantEdit } from './edit.ts';

/** Numbers a product's live variants without gaps, each that moves at the position asked for. Returns them in order. */
export function arrange({ row, variants }: ProductEdit): VariantEdit[] {
  const live = variants.filter((variant) => variant.row.productId === row.id && !variant.row.deletedAt);
  const ordered = live.filter(({ movesTo }) => movesTo === undefined);
  const moving = live.filter(({ movesTo }) => movesTo !== undefined);
  let free = 0;
  for (const variant of moving.sort((a, b) => (a.movesTo ?? 0) - (b.movesTo ?? 0))) {
    const position = Math.min(Math.max(variant.movesTo ?? 0, free), ordered.length);
    ordered.splice(position, 0, variant);
    free = position + 1;
  }
  for (const [position, variant] of ordered.entries()) variant.row.position = position;
  return ordered;
}
