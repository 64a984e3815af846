import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { filesOf } from '../files/support.ts';
import { runSql, scratchDatabase } from '../support/scratch.ts';
import { useBuiltServer } from './built.ts';
import { tableOf } from './counts.ts';
import { readModelFaults } from './read-model.ts';
import { firstSeed, rounds, shopForTrial, startTrial, timeout } from './trial.ts';

/** A long run is spread over many small stores, since a start and its checks take longer as a store grows. */
const stores = Math.min(rounds, Math.max(2, Math.ceil(rounds / 20)));
/** One more than the cores, since a store waits for an interrupted import at its end. */
const sideBySide = availableParallelism() + 1;

/**
 * Every second store has a witness: a server that lives through the kills, and whose read model follows the change log.
 * The others have none, so that each start has to recover the database.
 */
async function killOften(store, signal) {
  const shop = shopForTrial(scratchDatabase());
  // Node saves its compile cache only at an orderly exit.
  if (store === 0) await (await shop.serve()).stop();
  let server = await shop.serve();
  const witnesses = store % 2 === 1 ? [await shop.serve()] : [];
  const trial = await startTrial(shop, server, firstSeed + store);

  const [first, last] = [store, store + 1].map((at) => Math.floor((at * rounds) / stores));
  for (let round = first + 1; round <= last; round++) {
    signal.throwIfAborted();
    await trial.round(round, [server], async () => expect((await server.stop('SIGKILL')).signal).toBe('SIGKILL'));
    server = await shop.serve();
    await trial.checkRestart([server, ...witnesses], round);
  }
  await trial.checkAtRest([server, ...witnesses]);
  for (const running of [server, ...witnesses]) await running.stop();
  return { ledger: trial.ledger, kills: last - first, hasWitness: witnesses.length > 0 };
}

test('a server that is killed at random moments loses nothing', { timeout }, async () => {
  await useBuiltServer();
  const isReported = Boolean(process.env.SHELFLINE_CRASH_ROUNDS);
  const trials = [];
  const failure = new AbortController();
  const waiting = Array(stores).keys();
  async function takeStores() {
    for (const store of waiting) {
      trials.push(await killOften(store, failure.signal));
      if (isReported) console.log(`${trials.length} of ${stores} stores have passed`);
    }
  }
  await Promise.all(Array.from({ length: sideBySide }, () => takeStores().catch((error) => failure.abort(error))));
  failure.signal.throwIfAborted();

  for (const { ledger, kills } of trials) {
    const { edits, batches, adjustments, uploads } = ledger.figures;
    expect(Math.min(edits, batches, adjustments, uploads)).toBeGreaterThanOrEqual(kills);
  }
  if (isReported) console.log(tableOf(trials));
});

test('the checks notice each kind of damage', { timeout }, async () => {
  const shop = shopForTrial(scratchDatabase());
  const server = await shop.serve();
  const trial = await startTrial(shop, server);
  const { ledger } = trial;
  // Rounds with no crash, until there is enough to damage.
  const liveCategory = () => [...ledger.records].find(({ type, state }) => type === 'categories' && state);
  await trial.round(1, [server], () => undefined);
  for (let round = 2; ledger.pictures.saved.size < 3 || !liveCategory(); round += 4)
    await trial.round(round, [server], () => undefined);
  await trial.checkAtRest([server]);

  const { id, writes } = liveCategory();
  const [reference] = ledger.stock.saved.keys();
  ledger.heard.delete(writes[0]);
  const [product] = (await server.get('products?filter[tag]=import1')).body.data;
  await server.send('DELETE', `products/${product.id}`);
  for (const damage of [
    `update categories set name = 'stale', depth = 99 where id = '${id}'`,
    `update audit_entries set label = 'import1 item 1' where label = 'import1 item 0'`,
    `update product_variants set stock = stock - 1 where sku = 'SHELF-C'`,
    `update stock_adjustments set reference = 'stray' where reference = '${reference}'`,
    `delete from media_pictures where file_name = '0.png'`,
    // The change log hears of none of these, so the read model falls behind.
    `update products set brand = 'Maker 1', description = 'copper linen', tags = '["stray"]' where name = 'SHELF-D'`,
    `update product_variants set stock = 0 where sku = 'SHELF-D'`,
    `update products set category_ids = '["${id}"]', name_key = 'z' where name = 'import1 item 5'`,
  ]) {
    await runSql(shop.database, damage);
  }
  const files = await filesOf({ filesFolder: shop.filesFolder });
  const keyOf = async (name) =>
    `media/originals/${(await runSql(shop.database, `select hash from media_pictures where file_name = '${name}'`))[0].hash}`;
  await files.remove(await keyOf('1.png'));
  await files.put(await keyOf('2.png'), Buffer.from('half'), 'image/png');

  await server.create('categories', { name: 'first', slug: 'first' });
  ledger.doubt(
    ['first', 'second'].map((name) => ({
      record: { type: 'categories', slug: name, state: null, writes: [] },
      state: { name, parentId: null },
      trace: `categories.created ${name}`,
    })),
  );

  const faults = [
    ...(await ledger.faultsAfterRestart(server)),
    ...(await ledger.faultsAtRest(server)),
    ...(await readModelFaults(shop.database, [server])),
  ].join('\n');
  for (const fault of [
    'a write is lost',
    'the import import1 is half done',
    '0 audit entries for products.created import1 item 0',
    '2 audit entries for products.created import1 item 1',
    `no webhook for ${writes[0]}`,
    'a category has the wrong depth',
    'a batch is half done: 1 of 2',
    'the stock of SHELF-C is',
    `the adjustment ${reference} is lost`,
    'the adjustment stray should not be there',
    'the upload 0.png is lost',
    'the upload 1.png has no file',
    'the file of 2.png is damaged',
    ...['brands', 'tags', 'categories', 'inStock'].map((name) => `for staff, the facet ${name} differs`),
    'for the public, the total of sort=name&filter[brand]=Maker+1 is',
    'for staff, the total of sort=price&filter[q]=copper is',
    'for staff, the page of sort=name&filter[search]=item differs',
  ]) {
    expect(faults).toContain(fault);
  }
});
