import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { asSystem } from '../kernel/bus.ts';
import { copyStore } from '../kernel/database/copy.ts';
import { dialectOf, openDriver } from '../kernel/database/open.ts';
import { Kernel } from '../kernel/kernel.ts';
import { kernelSchema } from '../kernel/schema.ts';
import { copyFiles } from '../toolkit/files/copy.ts';
import { FolderFiles } from '../toolkit/files/folder.ts';
import { folderOf, openFiles, placeOfFiles } from '../toolkit/files/open.ts';
import { openKernel } from './app.ts';
import type { Plan } from './blueprint.ts';

/**
 * Copies the plan's SQLite store into an empty PostgreSQL database, all or nothing, and the files in its folder to where
 * the same settings keep them with that database. Gives each table's number of rows, and what became of the files.
 */
export async function copyToPostgres(plan: Plan, url: string) {
  const { blueprint, config } = plan;
  const { registry } = blueprint;
  if (dialectOf(config.database) !== 'sqlite')
    throw new Error('SHELFLINE_DATABASE must be the SQLite store to copy from');
  if (dialectOf(url) !== 'postgres') throw new Error('--to must be a postgres:// URL');
  if (!existsSync(config.database)) throw new Error(`There is no store at ${config.database}`);

  // Opening the store migrates it, and checks its settings.
  const origin = await openKernel(plan);
  await origin.close();
  const targetConfig = { ...config, database: url };
  const files = openFiles(targetConfig);
  const driver = await openDriver(url, config.lockTimeoutMs);
  const source = new Sqlite(config.database, { readonly: true });
  try {
    const target = new Kernel({
      registry,
      config,
      driver,
      files,
      orm: await blueprint.orm('postgres'),
      log: origin.log,
    });
    const now = target.clock.now().toISOString();
    // One read transaction sees all tables as they were at one moment.
    source.exec('begin');
    const result = await target.bus.write(asSystem(), async () => {
      const counts = await copyStore(source, target.store, [kernelSchema, ...registry.known], now);
      // Before the commit, so that a failure here leaves the database empty and the command can be run again.
      return { counts, copied: await copyFiles(new FolderFiles(folderOf(config)), files) };
    });
    await target.runTasks('onOpen');
    return { ...result, place: placeOfFiles(targetConfig) };
  } finally {
    source.close();
    await driver.close();
  }
}
