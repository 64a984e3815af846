import { z } from 'zod';
import { Id } from './fields.ts';
import { extensionPoint } from './messages.ts';

/** How a reader wants records shown, such as `{ locale: 'de', currency: 'EUR' }`. Over HTTP each is a query parameter. */
export type Perspective = Readonly<Record<string, string | undefined>>;

/**
 * The records that go by these slugs, beside those that have them as their own. A reader is told of the slugs in its
 * perspective. A writer, which has none, is told of those in any.
 */
export const SlugAliases = extensionPoint('slugs.aliases', {
  input: z.strictObject({ type: z.string(), slugs: z.array(z.string()).readonly() }),
  output: z.array(z.object({ slug: z.string(), id: Id, isFormer: z.boolean() })),
});
