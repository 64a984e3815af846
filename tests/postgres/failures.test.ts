import { expect, onTestFinished, test } from 'vitest';
import { startCluster } from '../../scripts/postgres-cluster.ts';
import { useBuiltServer } from '../crash/built.ts';
import { rounds, shopForTrial, startTrial, timeout } from '../crash/trial.ts';
import { scratchSchema } from '../support/scratch.ts';
import { eventually } from '../support/shop.ts';

test('of two instances one is killed, and nothing is lost', { timeout }, async () => {
  await useBuiltServer();
  const shop = shopForTrial(scratchSchema());
  let [victim, survivor] = await Promise.all([shop.serve(), shop.serve()]);
  const trial = await startTrial(shop, survivor);

  for (let round = 1; round <= rounds; round++) {
    await trial.round(round, [victim, survivor], () => victim.stop('SIGKILL'));
    // A commit that the dead instance had already sent ends before the next write does.
    expect((await survivor.create('posts', { title: 'Still here' })).status).toBe(201);
    await trial.checkRestart([survivor], round);
    if (round < rounds) [victim, survivor] = [survivor, await shop.serve()];
  }

  await trial.checkAtRest([survivor]);
});

test('two instances outlive a restart and a crash of the database', { timeout }, async () => {
  const cluster = await startCluster();
  onTestFinished(() => cluster.remove());
  const shop = shopForTrial(cluster.url);
  const servers = await Promise.all([shop.serve(), shop.serve()]);
  const trial = await startTrial(shop, servers[0]);

  for (const [at, mode] of ['fast', 'immediate'].entries()) {
    const round = 4 * at + 1;
    await trial.round(round, servers, () => cluster.stop(mode));
    for (const server of servers) {
      expect(await server.get('/health')).toMatchObject({ status: 503, body: { status: 'unavailable' } });
      for (const { status, headers } of [await server.get('products'), await server.create('posts', { title: 'A' })])
        expect([status, headers.get('retry-after')]).toEqual([503, '1']);
    }

    await cluster.start();
    for (const server of servers) {
      await eventually(async () => expect((await server.get('/health')).status).toBe(200));
      expect((await server.create('posts', { title: 'Back' })).status).toBe(201);
    }
    await trial.checkRestart(servers.toReversed(), round);
  }

  await trial.checkAtRest(servers);
  for (const server of servers) expect((await server.stop()).status).toBe(0);
});
