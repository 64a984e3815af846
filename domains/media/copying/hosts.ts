import { Failure } from 'shelfline/contracts';

const perHost = 4;
const inAll = 16;
const backoffSeconds = [1, 4];
const longestWaitSeconds = 300;

/** Lets so many tasks run at once, in the order that they came. */
class Semaphore {
  readonly #waiting: (() => void)[] = [];
  #free: number;

  constructor(size: number) {
    this.#free = size;
  }

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((start) => this.#waiting.push(start));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}

interface Host {
  readonly slots: Semaphore;
  /** Ends when every wait that the host has asked for has passed. */
  pause: Promise<unknown>;
  /** It asked for a longer wait than a copy takes, so it gets no more requests. */
  refusal?: Failure;
}

/** Paces requests: a few at a time for each host, with retries. */
export class Hosts {
  readonly #hosts = new Map<string, Host>();
  readonly #slots = new Semaphore(inAll);
  readonly #wait: (seconds: number) => Promise<unknown>;

  constructor(wait: (seconds: number) => Promise<unknown>) {
    this.#wait = wait;
  }

  request(url: string, attempt: () => Promise<void>): Promise<void> {
    const name = new URL(url).host;
    const host = this.#hosts.get(name) ?? { slots: new Semaphore(perHost), pause: Promise.resolve() };
    this.#hosts.set(name, host);
    return host.slots.run(async () => {
      for (let tries = 0; ; tries++) {
        await host.pause;
        if (host.refusal) throw host.refusal;
        try {
          return await this.#slots.run(attempt);
        } catch (error) {
          if (!(error instanceof Failure) || error.kind !== 'unavailable') throw error;
          const [asked, backoff] = [error.retryAfterSeconds, backoffSeconds[tries]];
          if (asked !== undefined && asked > longestWaitSeconds) host.refusal = error;
          else if (asked !== undefined) host.pause = Promise.allSettled([host.pause, this.#wait(asked)]);
          if (backoff === undefined) throw error;
          if (asked === undefined) await this.#wait(backoff);
        }
      }
    });
  }
}
