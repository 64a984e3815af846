import {
  type AdjustStock,
  conflict,
  invalid,
  notFound,
  type ParsedInputOf,
  type StockAdjustment,
  Variant,
} from 'shelfline/contracts';

type Line = ParsedInputOf<typeof AdjustStock>['lines'][number];

interface Applied {
  readonly lines: StockAdjustment['lines'];
  /** The tracked variants that the lines name, each with the stock that they leave. */
  readonly changed: Variant[];
}

/** Works out what each line leaves, in order, and refuses the first that cannot apply. It writes nothing. */
export function applyLines(lines: readonly Line[], known: readonly Variant[]): Applied {
  const byId = new Map(known.map((variant) => [variant.id, variant]));
  const bySku = Map.groupBy(byId.values(), ({ sku }) => sku ?? undefined);
  const changed = new Map<string, Variant>();

  function variantOf({ variantId, sku }: Line, index: number): Variant {
    if ((variantId === undefined) === (sku === undefined))
      throw invalid('Give either variantId or sku', 'lines', index);
    if (variantId !== undefined) {
      const variant = byId.get(variantId);
      if (!variant) throw notFound(`There is no variant ${variantId}`, 'lines', index, 'variantId');
      return variant;
    }
    const [variant, twin] = bySku.get(sku) ?? [];
    if (!variant) throw notFound(`There is no variant with the SKU "${sku}"`, 'lines', index, 'sku');
    if (twin) throw invalid(`Several variants have the SKU "${sku}". Give a variantId.`, 'lines', index, 'sku');
    return variant;
  }

  const applied = lines.map((line, index) => {
    const variant = variantOf(line, index);
    const stock = stockAfter(changed.get(variant.id) ?? variant, line.delta, index);
    if (stock !== null) changed.set(variant.id, { ...variant, stock });
    return { variantId: variant.id, sku: variant.sku, delta: line.delta, stock };
  });
  return { lines: applied, changed: [...changed.values()] };
}

function stockAfter({ id, sku, stock, backorder }: Variant, delta: number, index: number): number | null {
  if (delta === 0) throw invalid('Must not be zero', 'lines', index, 'delta');
  if (stock === null) return null;
  const left = stock + delta;
  // A delivery is welcome even where it is too small to make up for what was oversold.
  if (delta < 0 && left < 0 && !backorder)
    throw conflict(`Not enough stock of "${sku ?? id}": ${-delta} wanted, ${stock} left`, 'lines', index);
  if (!Variant.shape.stock.safeParse(left).success)
    throw invalid(`A stock of ${left} is out of range`, 'lines', index, 'delta');
  return left;
}
