import { invalid, type Perspective } from 'shelfline/contracts';
import type { Bus } from './bus.ts';
import type { Caller } from './call.ts';
import type { PerspectiveParameter } from './domain.ts';
import { assertUnique, type Registry } from './registry.ts';

/** The parameters by which readers choose how records are shown. */
export class Perspectives {
  readonly parameters: readonly PerspectiveParameter[];
  readonly #bus: Bus;

  constructor(registry: Registry, bus: Bus) {
    this.parameters = registry.collect(({ perspectives }) => perspectives);
    this.#bus = bus;
    assertUnique(
      'perspective',
      this.parameters.map(({ name }) => name),
    );
  }

  /** The values of each parameter, with its default first. */
  async offered({ actor, requestId }: Caller): Promise<Record<string, readonly string[]>> {
    const offered: Record<string, readonly string[]> = {};
    for (const { name, values } of this.parameters)
      offered[name] = (await this.#bus.send(values, {}, { actor, requestId })) as readonly string[];
    return offered;
  }

  /** Checks what a reader asks for, and spells it as it is offered. `unusual` leaves out the defaults. */
  async choose(asked: Perspective, caller: Caller): Promise<{ caller: Caller; unusual: Perspective }> {
    const { actor, requestId } = caller;
    const given = Object.entries(asked).filter(([, value]) => value !== undefined);
    if (given.length === 0) return { caller: { actor, requestId }, unusual: {} };

    const offered = new Map(Object.entries(await this.offered(caller)));
    const chosen = given.map(([name, text = '']) => {
      const values = offered.get(name);
      if (!values) throw invalid(`No enabled domain shows records by "${name}"`, name);
      const value = values.find((one) => one.toLowerCase() === text.toLowerCase());
      if (value === undefined) throw invalid(`Must be one of: ${values.join(', ')}`, name);
      return [name, value] as const;
    });
    return {
      caller: { actor, requestId, perspective: Object.fromEntries(chosen) },
      unusual: Object.fromEntries(chosen.filter(([name, value]) => value !== offered.get(name)?.[0])),
    };
  }
}
