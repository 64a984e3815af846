// What is measured inside one process of the built package: node in-process.js PACKAGE fresh|bus|models [CONFIG]
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { medianOf, msOf } from './figures.js';

const [folder, mode, config] = process.argv.slice(2);
const load = (name) => import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve(name)).href);
const { anyone, ListProducts, query, z } = await load('shelfline/contracts');

async function microsecondsOf(send) {
  const batch = async () => {
    for (let turn = 0; turn < 100_000; turn++) if ((await send(turn)) !== turn) throw new Error('A wrong answer');
  };
  return (await medianOf(7, () => msOf(batch))) / 100;
}

const modes = {
  /** All domains on an empty database, with one query and one request, then closed. */
  async fresh() {
    const { createTestApp } = await load('shelfline/testing');
    const oneTest = (reuse) => async () => {
      const app = await createTestApp({ reuse });
      if ((await app.query(ListProducts, {})).total !== 0 || (await app.http.get('/health')).status !== 200)
        throw new Error('Not fresh');
      await app.close();
    };
    return {
      rebuilt: await medianOf(15, () => msOf(oneTest(false))),
      reused: await medianOf(300, () => msOf(oneTest(true))),
    };
  },

  /** What the first search in each locale takes, and what it leaves in memory. It needs --expose-gc. */
  async models() {
    const { createApp } = await load('shelfline');
    const given = JSON.parse(config);
    const app = await createApp(given);
    function heldMb() {
      // The second collection waits for the buffers that the first one freed.
      for (let turn = 0; turn < 2; turn++) globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return (heapUsed + arrayBuffers) / 1e6;
    }
    const loads = [];
    for (const locale of given.locales ?? [undefined]) {
      const before = heldMb();
      const ms = await msOf(() => app.query(ListProducts, { q: 'garden' }, locale && { locale }));
      loads.push({ seconds: ms / 1000, mb: heldMb() - before });
    }
    await app.close();
    return loads;
  },

  async bus() {
    const { createApp, defineDomain, defineScope } = await load('shelfline');
    const Echo = query('echo.say', { permission: anyone, input: z.object({ n: z.number() }), output: z.number() });
    const { scope, handle } = defineScope({ name: 'echo' });
    const app = await createApp({
      database: ':memory:',
      domains: [defineDomain({ ...scope, handlers: [handle(Echo, ({ n }) => n)] })],
    });
    const shelfline = await microsecondsOf((n) => app.query(Echo, { n }));
    await app.close();

    const require = createRequire(import.meta.url);
    const { CqrsModule, QueryBus, QueryHandler } = require('@nestjs/cqrs');
    class Say {
      constructor(n) {
        this.n = n;
      }
    }
    class Handler {
      execute({ n }) {
        return n;
      }
    }
    class Root {}
    QueryHandler(Say)(Handler);
    require('@nestjs/common').Module({ imports: [CqrsModule.forRoot()], providers: [Handler] })(Root);
    const nest = await require('@nestjs/core').NestFactory.createApplicationContext(Root, { logger: false });
    const bus = nest.get(QueryBus);
    return { shelfline, cqrs: await microsecondsOf((n) => bus.execute(new Say(n))) };
  },
};

console.log(JSON.stringify(await modes[mode]()));
