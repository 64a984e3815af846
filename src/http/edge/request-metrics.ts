import { Counter, Histogram, Registry } from 'prom-client';

/** Routes go by their names, and Node refuses methods that it does not know, so no client can add labels without end. */
export class RequestMetrics {
  /** Its own, since one process can hold many applications. */
  readonly registry = new Registry();

  readonly #answers = new Counter({
    name: 'shelfline_http_requests_total',
    help: 'Requests answered.',
    labelNames: ['route', 'method', 'status'],
    registers: [this.registry],
  });

  readonly #durations = new Histogram({
    name: 'shelfline_http_request_duration_seconds',
    help: 'Time to answer.',
    labelNames: ['route'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers: [this.registry],
  });

  record(route: string, method: string, status: number, seconds: number): void {
    this.#answers.inc({ route, method, status });
    this.#durations.observe({ route }, seconds);
  }
}
