import { invalid } from 'shelfline/contracts';
import type { WriteContext } from '../scope.ts';
import type { Timeline } from './timeline.ts';

/** `custom` covers `custom.width` too. */
export const covers = (name: string, field: string): boolean => `${field}.`.startsWith(`${name}.`);

/** A mistyped name would keep nothing, and so could publish a record that was meant to stay hidden. */
export async function checkKeep(
  keep: readonly string[],
  { type, id, partTypes }: { type: string; id: string; partTypes: readonly string[] },
  timelines: readonly Timeline[],
  { records, attached }: WriteContext,
): Promise<void> {
  if (keep.length === 0) return;
  const types = [type, ...partTypes];
  const fields = [
    ...Object.keys({ ...(await attached.load(type, [id])).get(id), ...(await records.attachedIds(type, id)) }),
    ...timelines.flatMap(({ earlier }) => [...earlier.keys()]),
  ];
  for (const one of types) fields.push(...(await attached.fields(one)).map(({ name }) => name));
  const isKnown = (name: string) =>
    types.some((one) => records.isWritable(one, name)) || fields.some((field) => covers(name, field));
  const unknown = keep.find((name) => !isKnown(name));
  if (unknown !== undefined)
    throw invalid(`There is no field "${unknown}" to keep. Use the name that the history shows.`, 'keep');
}
