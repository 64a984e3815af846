import { type Attachments, valueOfField } from 'shelfline';
import { writeCell } from '../attached/cells.ts';
import type { Field, Owner } from '../attached/fields.ts';
import type { Cells } from './layout.ts';

/** The cells of the attached fields that have a value, by record. */
export async function attachedCells(
  load: Attachments['load'],
  fields: readonly Field[],
  records: Partial<Record<Owner, readonly { readonly id: string }[]>>,
): Promise<Map<string, Cells>> {
  const cells = new Map<string, Cells>();
  for (const [owner, own] of Map.groupBy(fields, (field) => field.owner)) {
    const ids = records[owner]?.map(({ id }) => id) ?? [];
    const isWanted = (attribute: string) => own.some(({ name }) => name.split('.')[0] === attribute);
    for (const [id, attributes] of ids.length > 0 ? await load(owner, ids, isWanted) : []) {
      const written = own.map((field) => [field.header, writeCell(valueOfField(attributes, field))] as const);
      const filled = written.filter(([, cell]) => cell !== null);
      if (filled.length > 0) cells.set(id, Object.fromEntries(filled));
    }
  }
  return cells;
}
