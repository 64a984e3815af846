import { z } from 'zod';
import {
  ById,
  ByIds,
  command,
  event,
  Id,
  line,
  listInput,
  pageOf,
  permission,
  query,
  RecordChange,
  Revisions,
  recordFields,
} from './core/index.ts';

const fields = {
  name: line(190),
  description: z.string().max(10_000).nullable().meta({ widget: 'textarea' }),
};

export const __Shape__ = z.object({ ...recordFields, ...fields });
export type __Shape__ = z.output<typeof __Shape__>;

/** Who reads __words__. To make them public, give this the value `anyone`. */
const read__Many__ = permission('__domain__.read', 'viewer');

/** Needed to list deleted __words__. */
export const readDeleted__Many__ = permission('__domain__.readDeleted', 'viewer');

export const List__Many__ = query('__domain__.list', {
  permission: read__Many__,
  input: listInput({ id: z.array(Id).max(100), deleted: z.boolean() }, ['name', 'createdAt', 'updatedAt']),
  output: pageOf(__Shape__),
});

/** Returns the __words__ in the order of `ids`, leaving out deleted ones. */
export const Get__Many__ByIds = query('__domain__.getByIds', {
  permission: read__Many__,
  input: ByIds,
  output: z.array(__Shape__),
});

export const Create__One__ = command('__domain__.create', {
  permission: permission('__domain__.create', 'editor'),
  input: z.strictObject(fields).partial({ description: true }),
  output: __Shape__,
});

/** Changes only the fields that are in the input. */
export const Update__One__ = command('__domain__.update', {
  permission: permission('__domain__.update', 'editor'),
  input: z.strictObject(fields).partial().extend({ id: Id }),
  output: __Shape__,
});

/** Sent when a field that another domain has attached changes, to update the version and publish the event. */
export const Revise__Many__ = command('__domain__.revise', {
  permission: Update__One__.permission,
  input: Revisions,
  output: z.void(),
});

export const Delete__One__ = command('__domain__.delete', {
  permission: permission('__domain__.delete', 'editor'),
  input: ById,
  output: __Shape__,
});

export const Restore__One__ = command('__domain__.restore', {
  permission: Delete__One__.permission,
  input: ById,
  output: __Shape__,
});

export const __One__Created = event('__domain__.created', RecordChange);
export const __One__Updated = event('__domain__.updated', RecordChange);
export const __One__Deleted = event('__domain__.deleted', RecordChange);
export const __One__Restored = event('__domain__.restored', RecordChange);
