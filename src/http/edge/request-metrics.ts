import { Tally } from '../../kernel/tally.ts';
import type { Sample } from './exposition.ts';

/** In seconds. */
const upperBounds = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, Number.POSITIVE_INFINITY];

class RouteMetrics {
  readonly answers = new Tally<string, number>();
  readonly buckets = upperBounds.map((bound) => ({ bound, count: 0 }));
  seconds = 0;
  count = 0;
}

/** Routes go by their names, and Node refuses methods that it does not know, so no client can add labels without end. */
export class RequestMetrics {
  readonly #routes = new Map<string, RouteMetrics>();

  record(route: string, method: string, status: number, seconds: number): void {
    let metrics = this.#routes.get(route);
    if (!metrics) {
      metrics = new RouteMetrics();
      this.#routes.set(route, metrics);
    }
    metrics.answers.add(method, status);
    metrics.seconds += seconds;
    metrics.count += 1;
    for (const bucket of metrics.buckets) if (seconds <= bucket.bound) bucket.count += 1;
  }

  counts(): Sample[] {
    return [...this.#routes].flatMap(([route, { answers }]) =>
      [...answers].map(([method, status, value]) => ({ labels: { route, method, status }, value })),
    );
  }

  durations(): Sample[] {
    return [...this.#routes].flatMap(([route, { buckets, seconds, count }]) => [
      ...buckets.map(({ bound, count: value }) => ({
        suffix: '_bucket',
        labels: { route, le: Number.isFinite(bound) ? bound : '+Inf' },
        value,
      })),
      { suffix: '_sum', labels: { route }, value: seconds },
      { suffix: '_count', labels: { route }, value: count },
    ]);
  }
}
