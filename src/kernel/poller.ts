import type { Logger } from 'pino';
import { asSystem, type Bus } from './bus.ts';
import type { CommitWatch } from './database/driver.ts';
import { sql } from './database/sql.ts';
import type { Store } from './database/store.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Scheduler } from './scheduler.ts';
import type { Clock } from './services.ts';

const tickMs = 1000;
/** The seconds between an idle server's questions to a database server. A SQLite file is cheap to ask, and is asked at each tick. */
const idleSeconds = { withNotifications: 5, withoutNotifications: 2, jobConditions: 5 };

interface Parts {
  readonly bus: Bus;
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Logger;
}

interface Due {
  readonly kind: 'subscriber' | 'job';
  readonly name: string;
  readonly at: string | null;
}

/**
 * Finds the work that no commit of this process announced: retries, jobs and other processes' events. One query tells
 * what is due and when the next thing will be. It is repeated at that time, after a commit, and otherwise seldom.
 */
export class Poller {
  readonly #dispatchers: ReadonlyMap<string, Dispatcher>;
  readonly #schedulers: readonly Scheduler[];
  readonly #parts: Parts;
  /** The tick at which each job's `onlyIf` was last asked, unless there has been a commit since. */
  readonly #askedAt = new Map<Scheduler, number>();
  readonly #timer: NodeJS.Timeout;
  readonly #commits: CommitWatch | undefined;
  #ticks = 0;
  #polledAt = -1;
  #nextDue: string | undefined;
  #hasNews = true;
  #isStopped = false;
  #polling: Promise<void> | undefined;

  constructor(dispatchers: ReadonlyMap<string, Dispatcher>, schedulers: readonly Scheduler[], parts: Parts) {
    this.#dispatchers = dispatchers;
    this.#schedulers = schedulers;
    this.#parts = parts;
    this.#commits = parts.store.driver.watchCommits?.(() => {
      this.#hasNews = true;
      this.#askedAt.clear();
      this.#pollIfNeeded();
    });
    this.#timer = setInterval(() => this.#tick(), tickMs).unref();
    this.#pollIfNeeded();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#timer);
    await this.#polling;
  }

  #tick(): void {
    this.#ticks++;
    // A dispatcher renews its claims when it is woken.
    for (const dispatcher of this.#dispatchers.values()) if (dispatcher.isRunning) void dispatcher.wake();
    this.#pollIfNeeded();
  }

  /** At most once a tick, however many commits there are. */
  #pollIfNeeded(): void {
    const { bus, clock, log } = this.#parts;
    if (this.#isStopped || this.#polling || this.#polledAt === this.#ticks) return;
    const now = clock.now().toISOString();
    const interval = this.#slowly(this.#commits?.hearsOthers ? 'withNotifications' : 'withoutNotifications');
    const isDue = this.#nextDue !== undefined && this.#nextDue <= now;
    if (!this.#hasNews && !isDue && this.#ticks - this.#polledAt < interval) return;

    this.#hasNews = false;
    this.#polledAt = this.#ticks;
    this.#polling = bus
      .task(asSystem(), () => this.#poll(now))
      .catch((error: unknown) => log.warn({ err: error }, 'deliveries and jobs are held up, and will be tried again'))
      .finally(() => {
        this.#polling = undefined;
      });
  }

  async #poll(now: string): Promise<void> {
    const rows = await this.#parts.store.all<Due>(dueTimes([...this.#dispatchers.keys()], now));
    if (this.#isStopped) return;
    const times: string[] = [];
    for (const { kind, name, at } of rows) {
      if (kind !== 'subscriber' || at === null) continue;
      times.push(at);
      if (at <= now) void this.#dispatchers.get(name)?.wake();
    }
    for (const scheduler of this.#schedulers) {
      const at = rows.find(({ kind, name }) => kind === 'job' && name === scheduler.job.name)?.at ?? now;
      // A job with a condition stays due for as long as it has no work.
      if (at > now || !scheduler.job.onlyIf) times.push(at);
      if (at <= now) this.#startIfWorthwhile(scheduler);
    }
    this.#nextDue = times.sort()[0];
  }

  #startIfWorthwhile(scheduler: Scheduler): void {
    const askedAt = this.#askedAt.get(scheduler) ?? Number.NEGATIVE_INFINITY;
    if (scheduler.job.onlyIf && this.#ticks - askedAt < this.#slowly('jobConditions')) return;
    this.#askedAt.set(scheduler, this.#ticks);
    void scheduler.wake({ isKnownDue: true });
  }

  #slowly(what: keyof typeof idleSeconds): number {
    return this.#commits ? idleSeconds[what] : 1;
  }
}

/** When each job runs next, and when each subscriber can next take a delivery. */
function dueTimes(subscribers: readonly string[], now: string) {
  const jobs = sql`select 'job' as kind, name, due_at as at from kernel_jobs`;
  if (subscribers.length === 0) return jobs;
  const names = sql.join(subscribers.map((name) => sql`(${name})`));
  const waiting = sql`kernel_deliveries d where d.subscriber = s.name and not parked`;
  return sql`with s (name) as (values ${names}) ${jobs} union all
    select 'subscriber', s.name, case
      when exists (select 1 from ${waiting} and (due_at is null or due_at <= ${now})
        and (claimed_until is null or claimed_until <= ${now})
        and not exists (select 1 from kernel_deliveries earlier
          where earlier.subscriber = d.subscriber and earlier.record_id = d.record_id and earlier.seq < d.seq))
      then ${now}
      else (select min(case when claimed_until > ${now} then claimed_until else due_at end)
        from ${waiting} and (due_at > ${now} or claimed_until > ${now}))
    end from s`;
}
