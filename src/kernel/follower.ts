import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Perspective } from 'shelfline/contracts';
import type { Bus } from './bus.ts';
import { currentCall, system } from './call.ts';
import type { ChangeLog } from './change-log.ts';
import type { Note } from './database/transaction.ts';
import type { Follower } from './services.ts';

export function followerOf(log: ChangeLog, bus: Bus, signal: AbortSignal, perspective?: Perspective): Follower {
  const asSystem = () => ({ actor: system, requestId: currentCall().requestId, perspective });
  return {
    signal,
    within: (other) => followerOf(log, bus, signal, other),
    // A read model is shared, and only moves forward, so it never follows a snapshot.
    head: () => (currentCall().snapshot ? bus.task(asSystem(), () => log.head()) : log.head()),
    between: (after, upTo, types, limit) => log.between(after, upTo, types, limit),
    get isInTransaction() {
      return currentCall().transaction !== undefined;
    },
    get seesCommitted() {
      const { transaction, store } = currentCall();
      return !transaction || store.driver.readsDuringWrite;
    },
    unlogged: (): Note[] => [...(currentCall().transaction?.notes.values() ?? [])],
    async pause() {
      // A scan reads each page once, and would fill the cache with them.
      currentCall().store.driver.releaseMemory?.();
      await yieldToEventLoop();
      signal.throwIfAborted();
    },
    readCommitted(work) {
      const caller = asSystem();
      return bus.task(caller, () => bus.read(caller, work));
    },
    readHere: async (work) => bus.read(asSystem(), work),
  };
}
