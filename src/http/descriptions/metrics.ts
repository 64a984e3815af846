import { permission } from 'shelfline/contracts';
import { expositionType, metric } from '../edge/exposition.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { publicRoute, type Route } from '../routes/route.ts';

export const readMetrics = permission('metrics.read', 'viewer');

async function outboxMetrics({ site: { kernel }, caller }: Exchange): Promise<string[]> {
  const backlog = await kernel.bus.read(caller, () => kernel.outbox.backlog());
  const bySubscriber = (state: 'waiting' | 'parked') =>
    kernel.registry.subscribers.map(({ name }) => ({
      labels: { subscriber: name },
      value: backlog.find(({ subscriber }) => subscriber === name)?.[state] ?? 0,
    }));
  return [
    metric('shelfline_outbox_waiting', 'gauge', 'Deliveries still to be made.', bySubscriber('waiting')),
    metric('shelfline_outbox_parked', 'gauge', 'Deliveries that failed every retry.', bySubscriber('parked')),
  ];
}

function processMetrics(): string[] {
  const { rss, heapUsed } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  return [
    metric('process_resident_memory_bytes', 'gauge', 'Resident memory.', [{ value: rss }]),
    metric('nodejs_heap_size_used_bytes', 'gauge', 'JavaScript heap in use.', [{ value: heapUsed }]),
    metric('process_cpu_seconds_total', 'counter', 'Processor time.', [{ value: (user + system) / 1e6 }]),
    metric('process_start_time_seconds', 'gauge', 'When it started.', [{ value: performance.timeOrigin / 1000 }]),
  ];
}

async function scrape(exchange: Exchange) {
  const { requests, kernel } = exchange.site;
  const messages = [...kernel.bus.outcomes].map(([message, outcome, value]) => ({
    labels: { message, outcome },
    value,
  }));
  const metrics = [
    metric('shelfline_http_requests_total', 'counter', 'Requests answered.', requests.counts()),
    metric('shelfline_http_request_duration_seconds', 'histogram', 'Time to answer.', requests.durations()),
    metric('shelfline_messages_total', 'counter', 'Queries and commands sent.', messages),
    ...(await outboxMetrics(exchange)),
    ...processMetrics(),
  ];
  return { headers: { 'content-type': expositionType }, body: metrics.join('') };
}

export const metricsRoute: Route = { ...publicRoute('metrics', '/metrics', {}, scrape), permission: readMetrics };
