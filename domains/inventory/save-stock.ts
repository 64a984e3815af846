import type { WriteContextOf } from 'shelfline';
import { SaveProducts, UpdateVariant, type Variant } from 'shelfline/contracts';
import type { scope } from './scope.ts';

/**
 * A bulk write opens each product once, however many of its variants change. It needs the permission to import,
 * which a shop may withhold from its checkout.
 */
export async function saveStock(
  changed: readonly Variant[],
  { can, command }: WriteContextOf<typeof scope>,
): Promise<void> {
  const stockOf = ({ id, stock }: Variant) => ({ id, stock });
  if (can(SaveProducts.permission)) {
    const byProduct = Map.groupBy(changed, ({ productId }) => productId);
    await command(SaveProducts, { products: [...byProduct].map(([id, own]) => ({ id, variants: own.map(stockOf) })) });
  } else {
    for (const variant of changed) await command(UpdateVariant, stockOf(variant));
  }
}
