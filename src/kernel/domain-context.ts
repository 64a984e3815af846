import type { Logger } from 'pino';
import type { InputOf, Message, ResultOf } from 'shelfline/contracts';
import type { Bus } from './bus.ts';
import { anonymous, calls, currentCall } from './call.ts';
import type { TaskContext } from './context.ts';
import type { KernelManifest } from './domain.ts';
import type { PerspectiveLenses } from './perspective-lenses.ts';
import type { Perspectives } from './perspectives.ts';
import { ownerOf } from './registry.ts';
import type { Clock } from './services.ts';

interface Parts {
  readonly bus: Bus;
  readonly lenses: PerspectiveLenses;
  readonly perspectives: Perspectives;
  readonly clock: Clock;
  readonly log: Logger;
  readonly signal: AbortSignal;
}

const asStored = Object.freeze({});

const latest = { ms: Number.NaN, text: '' };

/** A request asks for the time several times within a millisecond, and formatting it is slow. */
function isoOf(time: Date): string {
  if (time.getTime() !== latest.ms) Object.assign(latest, { text: time.toISOString(), ms: time.getTime() });
  return latest.text;
}

/** The one object that all of a domain's handlers receive. What varies from call to call is read from the call. */
export function createContext({ name, uses = [] }: KernelManifest, services: object, parts: Parts): TaskContext {
  const { bus, lenses, perspectives, clock, log, signal } = parts;
  const declared = new Set<string>(uses.map((message) => message.name));

  function send<M extends Message>(message: M, input: InputOf<M>): Promise<ResultOf<M>> {
    if (!declared.has(message.name) && ownerOf(message) !== name) {
      return Promise.reject(new Error(`The domain ${name} sent ${message.name} without declaring it in "uses"`));
    }
    return bus.send(message, input, currentCall());
  }

  return {
    ...services,
    log,
    signal,
    get actor() {
      return currentCall().actor;
    },
    get perspective() {
      return calls.getStore()?.perspective ?? asStored;
    },
    can: (permission) => bus.can(currentCall().actor, permission),
    authorize: (permission) => bus.authorize(currentCall().actor, permission),
    now: () => isoOf(clock.now()),
    query: send,
    command: send,
    publish(event, payload) {
      if (ownerOf(event) !== name) throw new Error(`The domain ${name} cannot publish ${event.name}`);
      bus.publish(event, payload);
    },
    gather: (point, input) => bus.gather(point, input, currentCall()) as Promise<never[]>,
    show: (type, records) => lenses.show(type, records),
    readIn: async (perspective, work) => bus.read((await perspectives.choose(perspective, currentCall())).caller, work),
    async readAsPublic(work) {
      const { requestId, perspective } = currentCall();
      return bus.read({ actor: anonymous, requestId, perspective }, work);
    },
    readSnapshot: (work) => bus.readSnapshot(currentCall(), work),
    watchChanges: (watch) => void currentCall().transaction?.watchers.push(watch),
    discardWrites: () => currentCall().transaction?.discard(),
    expectBulk: () => currentCall().transaction?.expectBulk(signal),
    async peek(work) {
      const call = currentCall();
      return call.transaction?.locked ? bus.read(call, work) : bus.task(call, () => bus.read(call, work));
    },
    transaction: (work, options) =>
      options?.patient ? bus.writePatiently(currentCall(), work, signal) : bus.write(currentCall(), work),
    async actAs(actor, work) {
      const { requestId, perspective, events, readOnly } = currentCall();
      if (readOnly) return bus.read({ actor, requestId, perspective }, work);
      return events ? bus.write({ actor, requestId }, work) : bus.task({ actor, requestId }, work);
    },
  };
}
