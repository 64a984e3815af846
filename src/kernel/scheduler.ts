import type { Logger } from 'pino';
import { Failure } from 'shelfline/contracts';
import { asSystem, type Bus } from './bus.ts';
import { sql } from './database/sql.ts';
import type { Db } from './database/store.ts';
import type { Job } from './domain.ts';
import type { Clock } from './services.ts';

interface Parts {
  readonly bus: Bus;
  readonly store: Db;
  readonly clock: Clock;
  readonly log: Logger;
}

/** Runs one job when it is due. The time of its next run is stored, so restarts and other instances do not repeat it. */
export class Scheduler {
  readonly job: Job;
  readonly #context: object;
  readonly #parts: Parts;
  #running: Promise<void> | undefined;

  constructor(job: Job, context: object, parts: Parts) {
    this.job = job;
    this.#context = context;
    this.#parts = parts;
  }

  /** Never rejects: a job that fails is logged, and runs again at its next time. */
  wake({ isKnownDue = false } = {}): Promise<void> {
    const { bus, log } = this.#parts;
    this.#running ??= bus
      .task(asSystem(), async () => {
        if (await this.#claim(isKnownDue)) await this.job.run(this.#context);
      })
      .catch((error: unknown) => log.error({ err: error, job: this.job.name }, 'a job failed'))
      .finally(() => {
        this.#running = undefined;
      });
    return this.#running;
  }

  async idle(): Promise<void> {
    await this.#running;
  }

  async #claim(isKnownDue: boolean): Promise<boolean> {
    const { bus, store, clock } = this.#parts;
    const { name, everySeconds } = this.job;
    const now = clock.now().toISOString();
    const notYet = sql`select 1 from kernel_jobs where name = ${name} and due_at > ${now}`;
    if (!isKnownDue && (await store.all(notYet)).length > 0) return false;
    if ((await this.job.onlyIf?.(this.#context)) === false) return false;

    const next = new Date(Date.parse(now) + everySeconds * 1000).toISOString();
    const claim = sql`insert into kernel_jobs values (${name}, ${next})
      on conflict (name) do update set due_at = excluded.due_at where kernel_jobs.due_at <= ${now}`;
    try {
      return (await bus.write(asSystem(), () => store.run(claim))) === 1;
    } catch (error) {
      // The job stays due, and is tried again once the store takes writes.
      if (error instanceof Failure && error.kind === 'unavailable') return false;
      throw error;
    }
  }
}
