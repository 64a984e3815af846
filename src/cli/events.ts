import { asSystem } from '../kernel/bus.ts';
import type { FailedDelivery, Outbox } from '../kernel/outbox.ts';
import { tableOf } from '../toolkit/table.ts';
import type { Toolbox } from './toolbox.ts';

interface Choice {
  readonly all?: boolean;
  readonly subscriber?: string;
}

const idOf = ({ seq, subscriber }: FailedDelivery) => `${seq}:${subscriber}`;

function toRow(delivery: FailedDelivery) {
  const { subscriber, event, recordId, at, attempts, retryAt, error } = delivery;
  const state = retryAt ? 'retrying' : 'parked';
  return { id: idOf(delivery), state, subscriber, event, recordId, at, attempts, retryAt, error };
}

function choose(
  failed: readonly FailedDelivery[],
  ids: readonly string[],
  { all, subscriber }: Choice,
): FailedDelivery[] {
  const byId = ids.length > 0;
  const byFlag = Boolean(all || subscriber);
  if (byId === byFlag) throw new Error('Give the ids that "events list" shows, or else --all or --subscriber');
  const unknown = ids.find((id) => !failed.some((delivery) => idOf(delivery) === id));
  if (unknown) throw new Error(`No failed delivery has the id ${unknown}. Nothing was changed.`);
  if (byId) return failed.filter((delivery) => ids.includes(idOf(delivery)));
  return failed.filter((delivery) => delivery.retryAt === null && (!subscriber || delivery.subscriber === subscriber));
}

export function addEvents({ program, withKernel }: Toolbox): void {
  const events = program.command('events').description('list, retry and discard the deliveries of events that failed');

  events
    .command('list', { isDefault: true })
    .description('list the parked deliveries, and those that wait for another try')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) =>
      withKernel(async ({ bus, outbox }) => {
        const rows = (await bus.read(asSystem(), () => outbox.failed())).map(toRow);
        if (json) console.log(JSON.stringify(rows, null, 2));
        else if (rows.length === 0) console.log('No delivery has failed.');
        else console.log(tableOf(rows, ['id', 'state', 'event', 'recordId', 'at', 'attempts', 'error']));
      }),
    );

  function addChange(
    name: string,
    description: string,
    done: string,
    change: (outbox: Outbox, delivery: FailedDelivery) => Promise<unknown>,
  ) {
    events
      .command(`${name} [ids...]`)
      .description(description)
      .option('--all', 'every parked delivery')
      .option('--subscriber <name>', 'every parked delivery of one subscriber')
      .action((ids: string[], choice: Choice) =>
        withKernel(async ({ bus, outbox }) => {
          const count = await bus.write(asSystem(), async () => {
            const chosen = choose(await outbox.failed(), ids, choice);
            for (const delivery of chosen) await change(outbox, delivery);
            return chosen.length;
          });
          console.log(`${done}: ${count}`);
        }),
      );
  }

  addChange('retry', 'have the server try deliveries again', 'Deliveries queued again', (outbox, delivery) =>
    outbox.retry(delivery),
  );
  addChange(
    'discard',
    'give deliveries up, and let the later ones about their records go',
    'Deliveries discarded',
    (outbox, delivery) => outbox.finish(delivery.subscriber, [delivery]),
  );
}
