import type { Query } from 'shelfline/contracts';
import { z } from 'zod';
import { currentCall } from './call.ts';
import type { Lens } from './domain.ts';
import type { AnyRecord, Attributes } from './records.ts';
import type { Owned, Registry } from './registry.ts';
import { unwrap } from './text-values.ts';

/** The way from a query's result to some of its records. A null step stands for every item of an array or a record. */
interface Place {
  readonly type: string;
  readonly path: readonly (string | null)[];
}

const valuesAt = (result: unknown, { path }: Place): unknown[] =>
  path.reduce(
    (values: unknown[], step) =>
      values.flatMap((value) => (step === null ? Object.values(Object(value)) : [Object(value)[step]])),
    [result],
  );

/** Shows records in the running call's perspective, through the lenses that name one of its parameters. */
export class PerspectiveLenses {
  readonly #contextOf: (domain: string) => object;
  readonly #lenses = new Map<string, Owned<Lens>[]>();
  readonly #types = new Map<z.core.$ZodType, string>();
  readonly #places = new Map<Query, Place[]>();
  /** A query may hand on the records of another, which must not be rewritten twice. */
  readonly #shown = new WeakSet<Attributes>();

  constructor(registry: Registry, contextOf: (domain: string) => object) {
    this.#contextOf = contextOf;
    const lenses = registry
      .collect((domain) => domain.lenses)
      .filter(({ parameter }) => parameter)
      .sort((a, b) => Number(a.runsLast ?? false) - Number(b.runsLast ?? false));
    for (const resource of registry.collect((domain) => domain.resources)) {
      const { type, shape } = resource;
      const applying = lenses.filter((lens) => lens.appliesTo(shape, type, resource));
      if (applying.length === 0) continue;
      this.#lenses.set(type, applying);
      this.#types.set(shape, type);
    }
  }

  changes(type: string, parameter: string): boolean {
    return this.#lenses.get(type)?.some((lens) => lens.parameter === parameter) ?? false;
  }

  async show(type: string, given: readonly AnyRecord[]): Promise<void> {
    const { perspective } = currentCall();
    if (!perspective) return;
    const records = [...new Set(given)].filter((record) => !this.#shown.has(record));
    for (const record of records) this.#shown.add(record);
    const lenses = this.#lenses.get(type) ?? [];
    const stored = lenses.at(-1)?.runsLast ? records.map((record) => ({ ...record })) : undefined;
    for (const { parameter = '', run, domain } of lenses) {
      if (perspective[parameter] !== undefined && records.length > 0)
        await run({ type, records, stored, origin: '' }, this.#contextOf(domain));
    }
  }

  /** Finds the records by the query's contract, wherever that has a resource's shape. */
  async showIn(query: Query, result: unknown): Promise<void> {
    const places = this.#places.get(query) ?? this.#placesIn(query.output, []);
    this.#places.set(query, places);
    for (const place of places) await this.show(place.type, valuesAt(result, place).filter(Boolean) as AnyRecord[]);
  }

  #placesIn(schema: z.core.$ZodType, path: Place['path']): Place[] {
    const inner = unwrap(schema);
    const type = this.#types.get(inner);
    if (type) return [{ type, path }];
    // A contract can hold itself.
    if (path.length > 6) return [];
    if (inner instanceof z.ZodArray) return this.#placesIn(inner.element, [...path, null]);
    if (inner instanceof z.ZodRecord) return this.#placesIn(inner.valueType, [...path, null]);
    if (!(inner instanceof z.ZodObject)) return [];
    return Object.entries<z.core.$ZodType>(inner.shape).flatMap(([key, field]) =>
      this.#placesIn(field, [...path, key]),
    );
  }
}
