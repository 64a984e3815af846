import { Failure } from 'shelfline/contracts';
import type { Clock } from '../../kernel/services.ts';

const minuteMs = 60_000;
const clientsPerGeneration = 50_000;

interface Allowance {
  left: number;
  at: number;
}

/** Each client may spend a minute's requests at once, and gets them back evenly over the next minute. */
export class RateLimit {
  readonly #perMinute: number;
  readonly #clock: Clock;
  // When the recent clients grow too many they become the earlier ones, so only the longest silent are forgotten.
  #recent = new Map<string, Allowance>();
  #earlier = new Map<string, Allowance>();

  constructor(perMinute: number, clock: Clock) {
    this.#perMinute = perMinute;
    this.#clock = clock;
  }

  /** Counts a request, or throws if the client has none left. */
  spend(client: string): void {
    const perMinute = this.#perMinute;
    if (perMinute === 0) return;
    const now = this.#clock.now().getTime();
    const allowance = this.#recent.get(client) ?? this.#remember(client, now);
    const regained = (Math.max(0, now - allowance.at) * perMinute) / minuteMs;
    allowance.left = Math.min(perMinute, allowance.left + regained);
    allowance.at = now;
    if (allowance.left < 1) {
      const seconds = Math.ceil(((1 - allowance.left) * 60) / perMinute);
      throw new Failure('rateLimited', [{ message: `The limit is ${perMinute} requests a minute` }], seconds);
    }
    allowance.left -= 1;
  }

  #remember(client: string, now: number): Allowance {
    const allowance = this.#earlier.get(client) ?? { left: this.#perMinute, at: now };
    if (this.#recent.size >= clientsPerGeneration) {
      this.#earlier = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(client, allowance);
    return allowance;
  }
}
