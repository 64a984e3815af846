import { permission } from 'shelfline/contracts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { publicRoute, type Route } from '../routes/route.ts';

export const readMetrics = permission('metrics.read', 'viewer');

/** Adds what the kernel and the process hold at this moment to what the requests have counted. */
async function scrape({ site: { kernel, requests }, caller }: Exchange) {
  // Every command builds the routes, and only a server needs this library.
  const { Counter, Gauge, Registry } = await import('prom-client');
  const registry = Registry.merge([requests.registry]);
  const counter = (name: string, help: string, ...labelNames: string[]) =>
    new Counter({ name, help, labelNames, registers: [registry] });
  const gauge = (name: string, help: string, ...labelNames: string[]) =>
    new Gauge({ name, help, labelNames, registers: [registry] });

  const messages = counter('shelfline_messages_total', 'Queries and commands sent.', 'message', 'outcome');
  for (const [message, outcome, count] of kernel.bus.outcomes) messages.inc({ message, outcome }, count);

  const waiting = gauge('shelfline_outbox_waiting', 'Deliveries still to be made.', 'subscriber');
  const parked = gauge('shelfline_outbox_parked', 'Deliveries that failed every retry.', 'subscriber');
  const backlog = await kernel.bus.read(caller, () => kernel.outbox.backlog());
  for (const { name: subscriber } of kernel.registry.subscribers) {
    const counts = backlog.find((row) => row.subscriber === subscriber);
    waiting.set({ subscriber }, counts?.waiting ?? 0);
    parked.set({ subscriber }, counts?.parked ?? 0);
  }

  const { rss, heapUsed } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  gauge('process_resident_memory_bytes', 'Resident memory.').set(rss);
  gauge('nodejs_heap_size_used_bytes', 'JavaScript heap in use.').set(heapUsed);
  counter('process_cpu_seconds_total', 'Processor time.').inc((user + system) / 1e6);
  gauge('process_start_time_seconds', 'When it started.').set(performance.timeOrigin / 1000);

  return { headers: { 'content-type': registry.contentType }, body: await registry.metrics() };
}

export const metricsRoute: Route = { ...publicRoute('metrics', '/metrics', {}, scrape), permission: readMetrics };
