import type { Message } from 'shelfline/contracts';
import { asSystem } from '../kernel/bus.ts';
import { currentCall } from '../kernel/call.ts';
import { sql } from '../kernel/database/sql.ts';
import type { Task } from '../kernel/domain.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Sender } from './application.ts';
import type { Blueprint } from './blueprint.ts';

type Messages = Pick<Sender, 'query' | 'command'>;

interface Demo extends Task {
  readonly needs?: readonly Message[];
}

/**
 * Sample data that adds to that of other domains, which its own domain can run without. It is written after theirs,
 * and only if every message that it needs is handled.
 */
export function demoAfter(needs: readonly Message[], run: (messages: Messages) => Promise<void>): Task {
  const demo: Demo = { needs, run };
  return demo;
}

/** Writes every domain's sample data, unless any of those domains holds data already. Returns whether it did. */
export function fillWithDemo(kernel: Kernel, { registry }: Blueprint): Promise<boolean> {
  const { bus } = kernel;
  const domains = registry.domains.filter(({ demo }) => demo);
  const messages: Messages = {
    query: (query, input) => bus.send(query, input, currentCall()),
    command: (command, input) => bus.send(command, input, currentCall()),
  };
  return bus.write(asSystem(), async () => {
    for (const { entities: [main] = [] } of domains) {
      if (main && (await kernel.store.select(main, sql`limit 1`)).length > 0) return false;
    }
    const later: Demo[] = [];
    for (const domain of domains) {
      const demo: Demo | undefined = domain.demo;
      if (!demo?.needs) await bus.write(asSystem(), () => demo?.run(kernel.contextOf(domain.name)));
      else if (demo.needs.every(({ name }) => registry.handlers.has(name))) later.push(demo);
    }
    for (const demo of later) await bus.write(asSystem(), () => demo.run(messages));
    return true;
  });
}
