import { z } from 'zod';
import { Changes } from './changes.ts';
import { Id } from './fields.ts';
import { extensionPoint } from './messages.ts';

/** The other records that go back to an earlier version with this one, deleted ones too. `key` is their field that holds its id. */
export const VersionParts = extensionPoint('versions.parts', {
  input: z.object({ type: z.string(), id: Id }),
  output: z.object({ type: z.string(), key: z.string(), ids: z.array(Id) }).nullable(),
});

/**
 * For a resource whose events tell of more than its stored fields. It is given a record's changes, oldest first. It answers
 * with each one's fields that may go back, and with the stored values of those that the record shows otherwise.
 * For any other type it answers null.
 */
export const VersionFields = extensionPoint('versions.fields', {
  input: z.object({ type: z.string(), id: Id, history: z.array(Changes) }),
  output: z.object({ history: z.array(Changes), stored: z.record(z.string(), z.unknown()).optional() }).nullable(),
});
