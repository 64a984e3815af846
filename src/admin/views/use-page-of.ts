import type { ResourceDescription } from 'shelfline/contracts';
import { linkedIds, type Resource } from '../api/documents.ts';
import { useDescription } from '../api/queries.ts';

/** Gives the page that a record's title leads to: its own, or that of the record which its view `opens`. */
export function usePageOf({ path, fields, views }: ResourceDescription): (record: Resource) => string {
  const opens = views.adjust?.opens ?? '';
  const other = useDescription(fields.find(({ name }) => name === opens)?.related?.type);
  return (record) => {
    const [id] = linkedIds(record, opens);
    return other && id ? `${other.path}/${id}` : `${path}/${record.id}`;
  };
}
