import { assumeInRehearsal } from 'shelfline';
import { Failure, invalid, notFound, type ParsedInputOf, SaveProducts } from 'shelfline/contracts';
import { exactAmounts } from '../currency.ts';
import { handle, type WriteContext } from '../scope.ts';
import { openProducts, type ProductEdit, startProduct, startVariant } from '../writing/edit.ts';
import { changeProduct, liveCategories } from '../writing/product-rules.ts';
import { type Outcomes, saveEdits } from '../writing/save-edits.ts';
import { changeVariant } from '../writing/variant-rules.ts';

type ToSave = ParsedInputOf<typeof SaveProducts>['products'][number];

export const saveProducts = handle(
  SaveProducts,
  async ({ products: writes }, context) => {
    const categories = await categoriesFor(writes, context);
    const stored = await openProducts(
      writes.flatMap(({ id }) => id ?? []),
      context,
    );
    const outcomes: Outcomes = new Map();
    const saved: { id: string; variantIds: string[] }[] = [];

    async function apply(product: ProductEdit, write: ToSave, index: number): Promise<void> {
      try {
        await changeProduct(product, write, context, categories);
        saved[index] = { id: product.row.id, variantIds: changeVariants(product, write, context) };
      } catch (error) {
        throw error instanceof Failure ? within(error, index) : error;
      }
    }

    // Updates are written one by one and first, so that each slug that they claim is taken for those that follow.
    const fresh: (ToSave & { name: string; index: number })[] = [];
    for (const [index, write] of writes.entries()) {
      if (write.id === undefined) {
        if (write.name === undefined) throw invalid('Is required', 'products', index, 'name');
        fresh.push({ ...write, name: write.name, index });
        continue;
      }
      if (outcomes.has(write.id)) throw invalid('This product is listed twice', 'products', index, 'id');
      const product = stored.get(write.id);
      if (!product || product.row.deletedAt) throw notFound(`There is no product ${write.id}`, 'products', index, 'id');
      await apply(product, write, index);
      await saveEdits([product], context, outcomes);
    }

    const slugs = fresh.length > 0 ? await context.slugs.suggest(fresh) : [];
    const created: ProductEdit[] = [];
    for (const [at, write] of fresh.entries()) {
      const product = startProduct(slugs[at] ?? '', context.now());
      await apply(product, write, write.index);
      created.push(product);
    }
    await saveEdits(created, context, outcomes);

    const resultOf = (id: string) => ({ id, outcome: outcomes.get(id) ?? 'unchanged' });
    return saved.map(({ id, variantIds }) => ({ ...resultOf(id), variants: variantIds.map(resultOf) }));
  },
  exactAmounts,
);

/** A rehearsal cannot see the categories that its caller is about to create, so it leaves checking them to its replay. */
async function categoriesFor(writes: readonly ToSave[], context: WriteContext): Promise<Set<string>> {
  const named = new Set(writes.flatMap(({ categoryIds = [] }) => categoryIds));
  return named.size === 0 || assumeInRehearsal(areLiveIn(context), [...named])
    ? named
    : liveCategories(writes, context);
}

const areLiveIn = (context: WriteContext) => async (categoryIds: string[]) =>
  (await liveCategories([{ categoryIds }], context)).size === categoryIds.length;

/** Returns the id of each variant that the write lists. */
function changeVariants(product: ProductEdit, { variants = [] }: ToSave, context: WriteContext): string[] {
  const byId = new Map(product.variants.map((variant) => [variant.row.id, variant]));
  return variants.map((fields, index) => {
    const variant = fields.id === undefined ? startVariant(product, context.now()) : byId.get(fields.id);
    if (!variant) throw notFound(`This product has no variant ${fields.id}`, 'variants', index, 'id');
    changeVariant(variant, fields, context);
    return variant.row.id;
  });
}

function within({ kind, problems }: Failure, index: number): Failure {
  return new Failure(
    kind,
    problems.map(({ message, path = [] }) => ({ message, path: ['products', index, ...path] })),
  );
}
