import { invalid, notFound, StorefrontUrls } from 'shelfline/contracts';
import type { ReadContext } from './scope.ts';

/** Refuses a record that the caller cannot read, and gives its page on the storefront if it has one. */
export async function locate(type: string, id: string, { records, gather }: ReadContext): Promise<string | null> {
  if (!records.shapes.has(type)) throw invalid(`There are no records of the type "${type}"`, 'recordType');
  const [record] = await records.byIds(type, [id]);
  if (!record) throw notFound(`There is no record ${id} to preview`, 'recordId');
  if (typeof record.slug !== 'string') return null;
  const answers = await gather(StorefrontUrls, { type, records: [{ id, slug: record.slug }] });
  return answers.find((urls) => urls[id])?.[id] ?? null;
}
