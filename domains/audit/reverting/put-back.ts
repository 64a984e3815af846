import { isDeepStrictEqual } from 'node:util';
import { type Attributes, setField, valueOfField } from 'shelfline';
import { type Changes, Failure, VersionFields } from 'shelfline/contracts';
import type { WriteContext } from '../scope.ts';
import { covers } from './keep.ts';
import { judge, type Reason } from './obstacles.ts';
import type { Timeline } from './timeline.ts';

interface Outcome {
  readonly changes: Changes;
  readonly skipped: readonly { readonly field: string; readonly reason: Reason }[];
}

/** A record's own values as they are stored, and those attached to it. */
async function read({ type, id }: Timeline, { records, attached, gather }: WriteContext) {
  const [record] = await records.byIds(type, [id]);
  const { stored } = (await gather(VersionFields, { type, id, history: [] })).find(Boolean) ?? {};
  const added = { ...(await attached.load(type, [id])).get(id), ...(await records.attachedIds(type, id)) };
  const values: Attributes = { ...added, ...record, ...stored };
  return { added, values, get: (name: string) => valueOfField(values, { name }) };
}

/** The caller sent no fields, so a refusal names the record and the field in its text. */
function explained({ id, label }: Timeline) {
  return (error: unknown) => {
    if (!(error instanceof Failure) || !['invalid', 'notFound', 'conflict'].includes(error.kind)) throw error;
    const problems = error.problems.map(({ message, path = [] }) => {
      const field = path.filter((step) => step !== id).join('.');
      return { message: `"${field ? [label, field].join(': ') : label}" cannot go back. ${message}` };
    });
    throw new Failure('conflict', problems);
  };
}

/** Writes one record's earlier values through its own commands, and tells what that changed. */
export async function putBack(timeline: Timeline, keep: readonly string[], context: WriteContext): Promise<Outcome> {
  const { records, attached } = context;
  const { type, id, earlier } = timeline;
  const before = await read(timeline, context);
  const described = await attached.fields(type);
  const own: Attributes = {};
  const added: Attributes = {};
  const written: string[] = [];
  const skipped: Outcome['skipped'][number][] = [];

  for (const [field, wanted] of earlier) {
    const isOwn = Object.hasOwn(before.values, field) && records.isWritable(type, field);
    const isMember = field.includes('.');
    const isAttached = isMember || Object.hasOwn(before.added, field);
    if (!(isOwn || isAttached) || isDeepStrictEqual(wanted, before.get(field))) continue;
    const description = described.find(({ name }) => name === field);
    const isKept = keep.some((name) => covers(name, field));
    const obstacle = isKept ? 'kept' : isMember && !description ? 'unavailable' : undefined;
    const { value, reason = obstacle } = obstacle ? {} : await judge(timeline, field, wanted, description, context);
    if (reason) skipped.push({ field, reason });
    if (value === undefined) continue;
    setField(isOwn ? own : added, { name: field }, value);
    written.push(field);
  }

  const update = async (values: Attributes) => {
    if (Object.keys(values).length > 0) await records.update(type, id, values).catch(explained(timeline));
  };
  await update(own);
  await attached.write(type, new Map([[id, added]])).catch(explained(timeline));
  // A command may take a value for the echo of another that it replaces, as a compare-at price for the regular one.
  const between = await read(timeline, context);
  const isUnmoved = ([field]: [string, unknown]) => isDeepStrictEqual(between.get(field), before.get(field));
  await update(Object.fromEntries(Object.entries(own).filter(isUnmoved)));

  const after = await read(timeline, context);
  const changes: Changes = {};
  for (const field of written) {
    const [from, to] = [before.get(field), after.get(field)];
    if (!isDeepStrictEqual(from, to)) changes[field] = { from, to };
    else if (!skipped.some((one) => one.field === field)) skipped.push({ field, reason: 'unavailable' });
  }
  return { changes, skipped };
}
