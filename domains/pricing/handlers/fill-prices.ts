import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Currency } from 'shelfline';
import { FillPrices, GetCurrency, invalid, ScanProducts } from 'shelfline/contracts';
import { Fill } from '../filling/fill.ts';
import { handle } from '../scope.ts';

export const fillPrices = handle(FillPrices, async (input, context) => {
  const { currencies, prices, attached, query } = context;
  const { code, decimals } = await context.peek(() => query(GetCurrency, {}));
  const own = new Currency(code, decimals);
  const from = [own, ...currencies.others].find((currency) => currency.code === (input.from ?? code));
  const to = currencies.find(input.to);
  if (!from) throw invalid(`Must be one of: ${[code, ...currencies.codes].join(', ')}`, 'from');
  if (!to) throw invalid(currencies.rule, 'to');
  if (from === to) throw invalid('A currency cannot be filled from itself', 'to');
  const fill = new Fill(input, { own, from, to });

  async function scan(): Promise<void> {
    for (let after: string | null | undefined; after !== null; ) {
      const { items, next } = await query(ScanProducts, { after });
      const changes = await fill.changesTo(items, prices);
      await (input.dryRun ? yieldToEventLoop() : attached.write('variants', changes));
      after = next;
    }
  }
  context.expectBulk();
  await (input.dryRun ? context.peek(scan) : scan());
  return fill.report;
});
