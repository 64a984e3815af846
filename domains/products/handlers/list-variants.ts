import { ListVariants, type ParsedInputOf, readAllProducts } from 'shelfline/contracts';
import { priceColumns, sortedIn } from '../listing/price-columns.ts';
import { isInOwnCurrency, readersList } from '../price-lists.ts';
import { handle, type ReadContext } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { audienceOf } from '../visibility.ts';

type Input = ParsedInputOf<typeof ListVariants>;

const isFiltered = ({ deleted, sku, product }: Input) => deleted || (sku ?? product) !== undefined;

/** Variants have no text to search or collate, so readers of every language share one model. */
const inAnyLanguage = (context: ReadContext) => ({ ...context, perspective: {} });

async function fromDatabase(input: Input, context: ReadContext) {
  const audience = audienceOf(context);
  const total = isFiltered(input)
    ? undefined
    : await context.readModel.read(inAnyLanguage(context), audience, (view) =>
        view.sum(audience.isStaff ? 'variants' : 'enabledVariants'),
      );
  return context.variants.list(input, audience, context.now(), total);
}

async function fromMemory(input: Input, context: ReadContext) {
  const { variants, variantsByPrice, currency } = context;
  const audience = audienceOf(context);
  const sort = sortedIn(priceColumns(currency, (await readersList([], context))?.currency), input.sort);
  // The database applies the filters, and with them who may see what.
  const ids = isFiltered(input) ? await variants.idsListed(input, audience) : undefined;
  const scope = ids ? { isStaff: true, deleted: input.deleted } : audience;
  const found = await variantsByPrice.read(inAnyLanguage(context), scope, (view) =>
    view.list({ ids, sort, defaultSort: [], page: input.page }),
  );
  return { items: await variants.listedAmong(found.ids, input, audience), ...found.meta };
}

export const listVariants = handle(ListVariants, async (input, context) => {
  if (input.deleted) context.authorize(readAllProducts);
  const needsListedPrices = !isInOwnCurrency(context) && input.sort.some((key) => key.endsWith('price'));
  const page = await (needsListedPrices ? fromMemory : fromDatabase)(input, context);
  return { ...page, items: page.items.map(showVariants(context)) };
});
