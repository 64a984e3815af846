import { invalid } from 'shelfline/contracts';
import { z } from 'zod';

const Cursor = z.tuple([
  /** The sort that it belongs to. */
  z.string(),
  z.array(z.union([z.string(), z.number(), z.null()])),
  /** How much each word of a search counted on the first page. Writes change that, which would reorder the rest. */
  z.array(z.number().min(0).max(100)),
]);
type Cursor = z.output<typeof Cursor>;

export const writeCursor = (...cursor: Cursor): string => Buffer.from(JSON.stringify(cursor)).toString('base64url');

/** An empty cursor is the start of the list. */
export function readCursor(text: string | undefined, sort: string): { place?: Cursor[1]; weights?: Cursor[2] } {
  if (!text) return {};
  try {
    const [itsSort, place, weights] = Cursor.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
    if (itsSort === sort) return { place, weights };
  } catch {
    // It is refused below, like the cursor of another list.
  }
  throw badCursor();
}

export const badCursor = () =>
  invalid('Is not a cursor of this list. Start with an empty value, and follow links.next', 'page', 'after');
