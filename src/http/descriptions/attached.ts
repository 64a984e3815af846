import { z } from 'zod';
import type { AttachedAttribute } from '../../kernel/attribute.ts';
import { attachedFilters, filterableOf } from '../jsonapi/list-parameters.ts';
import { loadedValueOf, type Models } from '../jsonapi/model.ts';

function kindOf(attribute: AttachedAttribute): string {
  const { type = 'any' } = z.toJSONSchema(loadedValueOf(attribute), { unrepresentable: 'any' });
  return attribute.field?.kind ?? [type].flat().join(' or ');
}

/** Each attached attribute, with the permissions to read and write it. `write` is null for a read-only one. */
export function describeAttached(models: Models) {
  return [...models.values()].flatMap((model) =>
    Array.from(model.attached, ([name, attribute]) => ({
      attribute: `${model.type}.${name}`,
      domain: attribute.domain,
      kind: kindOf(attribute),
      read: attribute.load.permission.name,
      write: attribute.write?.permission.name ?? null,
      filters: filterableOf(model)
        .filter(([filterable]) => filterable === name)
        .flatMap(attachedFilters)
        .map(([filter, { isRecord }]) => (isRecord ? `${filter}[NAME]` : filter)),
    })),
  );
}
