import type { Field } from '../attached/fields.ts';
import { normalHeader } from '../reading/columns.ts';

export type ColumnKind = 'number' | 'date' | 'boolean';

const builtIn = {
  number: ['price', 'compare-at price', 'sale price', 'stock', 'weight (g)', 'variant position', 'category position'],
  date: ['published at', 'sale starts', 'sale ends'],
  boolean: ['listed', 'backorder', 'variant enabled'],
};

/** The columns of Shelfline's export that hold something other than text, by their headers in normal form. */
export function columnKinds(fields: readonly Field[]): Map<string, ColumnKind> {
  const kinds = new Map<string, ColumnKind>();
  for (const kind of ['number', 'date', 'boolean'] as const) {
    const attached = fields.filter((field) => (field.kind === 'money' ? 'number' : field.kind) === kind);
    for (const header of [...builtIn[kind], ...attached.map((field) => field.header)])
      kinds.set(normalHeader(header), kind);
  }
  return kinds;
}
