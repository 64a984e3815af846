import type { Plan } from '../app/blueprint.ts';
import type { Driver } from '../kernel/database/driver.ts';
import { openDriver } from '../kernel/database/open.ts';
import { SqliteDriver } from '../kernel/database/sqlite.ts';
import type { Kernel } from '../kernel/kernel.ts';

export interface TestDatabase {
  readonly driver: Driver;
  migrate(kernel: Kernel): Promise<void>;
  /** Called after the driver is closed. */
  remove?(): Promise<void>;
}

const migratedImages = new WeakMap<Plan['blueprint'], Buffer>();

/** The first application of a blueprint migrates. The others start from a copy of its bytes. */
function inMemory({ blueprint, config }: Plan): TestDatabase {
  const image = migratedImages.get(blueprint);
  const driver = new SqliteDriver(image ?? ':memory:', config.lockTimeoutMs);
  return {
    driver,
    async migrate(kernel) {
      if (image) return;
      await kernel.migrate();
      migratedImages.set(blueprint, driver.image());
    },
  };
}

async function inOwnSchema(server: string, { blueprint, config }: Plan): Promise<TestDatabase> {
  const { TestSchema } = await import('./schemas.ts');
  const migrations = blueprint.registry.domains.flatMap((domain) => domain.migrations ?? []);
  const schema = await TestSchema.take(server, migrations);
  const url = new URL(server);
  url.searchParams.set('options', `-c search_path=${schema.name}`);
  return {
    driver: await openDriver(url.href, config.lockTimeoutMs),
    async migrate(kernel) {
      await kernel.migrate();
      // Nothing drops a kept schema when the worker ends, so this is only for a server that is thrown away.
      if (process.env.SHELFLINE_TEST_KEEP_SCHEMAS) await schema.keep();
    },
    remove: () => schema.release(),
  };
}

/** An empty database of the test's own: SQLite in memory, or a schema on the server in `SHELFLINE_TEST_POSTGRES`. */
export async function openTestDatabase(plan: Plan): Promise<TestDatabase> {
  const { database, lockTimeoutMs } = plan.config;
  if (database !== ':memory:')
    return { driver: await openDriver(database, lockTimeoutMs), migrate: (kernel) => kernel.migrate() };
  const server = process.env.SHELFLINE_TEST_POSTGRES;
  return server ? inOwnSchema(server, plan) : inMemory(plan);
}
