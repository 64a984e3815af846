import type { IncomingMessage } from 'node:http';
import type { Logger } from 'pino';
import type { Actor } from 'shelfline/contracts';
import type { Kernel } from '../../kernel/kernel.ts';
import { networkOf } from '../../toolkit/network.ts';
import { clientAddressOf } from './client-address.ts';
import { CommonHeaders } from './common-headers.ts';
import { ResponseMemory } from './memory.ts';
import { RateLimit } from './rate-limit.ts';
import { RequestMetrics } from './request-metrics.ts';
import type { HttpSettings } from './settings.ts';

/** One application as the HTTP adapter sees it. A single router can serve many. */
export class Site {
  readonly kernel: Kernel;
  readonly settings: HttpSettings;
  readonly headers: CommonHeaders;
  readonly memory: ResponseMemory;
  readonly requests = new RequestMetrics();
  /** For the line that each request gets. Its fields are fixed and hold no secret, so it skips the search for them. */
  readonly requestLog: Logger;
  readonly #byAddress: RateLimit;
  readonly #byActor: RateLimit;

  constructor(kernel: Kernel, settings: HttpSettings) {
    this.kernel = kernel;
    this.settings = settings;
    this.requestLog = kernel.log.child({}, { redact: [] });
    this.headers = new CommonHeaders(settings);
    this.memory = new ResponseMemory(settings);
    this.#byAddress = new RateLimit(settings.rateLimit, kernel.clock);
    this.#byActor = new RateLimit(settings.rateLimit, kernel.clock);
  }

  /** Counts the request against its sender's rate limit, and throws if that is spent. */
  admit(request: IncomingMessage, actor: Actor): void {
    if (actor.kind !== 'anonymous') this.#byActor.spend(actor.id ?? actor.name);
    else this.#byAddress.spend(networkOf(clientAddressOf(request, this.settings.trustProxy)));
  }
}
