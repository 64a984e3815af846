import { newId } from '../../kernel/ids.ts';
import { type Fault, locatedBy, type Path, pointerTo } from '../edge/errors.ts';
import type { Exchange } from './exchange.ts';
import type { Model } from './model.ts';

type Values = Readonly<Record<string, unknown>>;

const locate = ([_id, ...path]: Path) => pointerTo('data', 'attributes', ...path);

/** Writes a record's attached attributes in the running transaction, and says whether any changed. */
export async function writeAttached({ site }: Exchange, { type }: Model, id: string, values: Values): Promise<boolean> {
  const changed = await site.kernel.attachments.write(type, new Map([[id, values]])).catch(locatedBy(locate));
  return changed.length > 0;
}

/** For a request that is refused already: the faults in its attached attributes. A record that was not made has no id. */
export async function attachedFaults(
  { site }: Exchange,
  { type }: Model,
  id: string | undefined,
  values: Values,
): Promise<Fault[]> {
  const problems = await site.kernel.attachments.problemsWith(type, new Map([[id ?? newId(), values]]));
  return problems.map(({ message, path = [] }) => ({ detail: message, source: locate(path) }));
}
