// Vendure on SQLite in WAL mode: node vendure.js STORE serve | serveWithSearch | import FILE | index | restart
import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { repeats } from './figures.js';

const vendure = createRequire(import.meta.url)('@vendure/core');
const [database, mode, file] = process.argv.slice(2);

const start = (synchronize, plugins = []) =>
  vendure.bootstrap({
    apiOptions: { hostname: '127.0.0.1', port: 0 },
    authOptions: { superadminCredentials: { identifier: 'bench', password: 'for the benchmark alone' } },
    dbConnectionOptions: { type: 'better-sqlite3', database, enableWAL: true, synchronize },
    plugins,
    paymentOptions: { paymentMethodHandlers: [] },
    logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
  });

const announce = (app) => console.log(`listening on http://127.0.0.1:${app.getHttpServer().address().port}`);

const modes = {
  async serve() {
    announce(await start(false));
  },

  /** The job queue keeps the search index current after a write. */
  async serveWithSearch() {
    const app = await start(false, [vendure.DefaultSearchPlugin]);
    await app.get(vendure.JobQueueService).start();
    announce(app);
  },

  /** Builds the whole search index. */
  async index() {
    const app = await start(true, [vendure.DefaultSearchPlugin]);
    await app.get(vendure.JobQueueService).start();
    const ctx = await app.get(vendure.RequestContextService).create({ apiType: 'admin' });
    const started = performance.now();
    const { id } = await app.get(vendure.SearchService).reindex(ctx);
    const { jobQueueStrategy } = app.get(vendure.ConfigService).jobQueueOptions;
    while (!(await jobQueueStrategy.findOne(id)).isSettled) await pause(200);
    const { state, error } = await jobQueueStrategy.findOne(id);
    const { rawConnection } = app.get(vendure.TransactionalConnection);
    const [{ indexed }] = await rawConnection.query('select count(*) as indexed from search_index_item');
    console.log(JSON.stringify({ state, error, indexed, seconds: (performance.now() - started) / 1000 }));
    await app.close();
  },

  /** Only the import itself is timed, with the application running and its zones and taxes in place. */
  async import() {
    const app = await start(true);
    await app.get(vendure.Populator).populateInitialData({
      defaultLanguage: 'en',
      defaultZone: 'Americas',
      countries: [{ name: 'United States', code: 'US', zone: 'Americas' }],
      taxRates: [{ name: 'standard', percentage: 0 }],
      shippingMethods: [],
      paymentMethods: [],
      collections: [],
    });
    const started = performance.now();
    let last;
    await app
      .get(vendure.Importer)
      .parseAndImport(createReadStream(file), 'en', false)
      .forEach((progress) => {
        last = progress;
      });
    console.log(
      JSON.stringify({ imported: last.imported, errors: last.errors, seconds: (performance.now() - started) / 1000 }),
    );
    await app.close();
  },

  /** What a test pays for an application of its own, with the modules loaded and the store ready. */
  async restart() {
    const times = [];
    for (let turn = 0; turn <= repeats(5); turn++) {
      const started = performance.now();
      await (await start(turn === 0)).close();
      times.push(performance.now() - started);
    }
    console.log(JSON.stringify(times.slice(1)));
  },
};

await modes[mode]();
if (!mode.startsWith('serve')) process.exit(0);
