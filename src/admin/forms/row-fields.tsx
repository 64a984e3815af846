import { Button } from 'react-bootstrap';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useDescription } from '../api/queries.ts';
import { isBlank } from '../fields/shapes.ts';
import { translatedInto } from './use-languages.ts';
import { documentOf, type Values } from './values.ts';

/** What stands for a field wherever it is shown, such as its amounts in other currencies. Translations have panes of their own. */
export const standInsFor = (name: string, fields: readonly FieldDescription[]) =>
  fields.filter((field) => field.standsFor?.field === name && !translatedInto(field));

/** A field that the child rows have as a column is a shortcut to the only row. This gives what stands for it in the rows. */
export function useRowFields({ path, fields, views }: ResourceDescription) {
  const link = fields.find(({ name }) => views.childRows?.includes(name));
  const rows = useDescription(link?.related?.type);
  const beside = ({ name }: FieldDescription) =>
    rows?.columns.includes(name)
      ? standInsFor(name, rows.fields).filter((field) => !fields.some((own) => own.name === field.name))
      : [];

  /** Puts what was typed in a new record's only row, and makes that row if the record came without one. */
  async function write({ id }: Resource, typed: readonly FieldDescription[], values: Values) {
    const filled = typed.filter(({ name }) => !isBlank(values[name]));
    if (!rows || !link || filled.length === 0) return;
    const [row] = (await api<Resource[]>(`${path}/${id}/${link.name}`)).data;
    const parent = rows.fields.filter(({ name }) => name === link.related?.inverse);
    if (row) await api(`${rows.path}/${row.id}`, { method: 'PATCH', body: documentOf(rows, filled, values, row.id) });
    else {
      const body = documentOf(rows, [...filled, ...parent], { ...values, [parent[0]?.name ?? '']: id });
      await api(rows.path, { method: 'POST', body });
    }
  }

  return { beside, write };
}

function goTo({ name }: FieldDescription) {
  const cell = [...document.querySelectorAll<HTMLElement>('.child-rows td')].find(
    ({ dataset }) => dataset.field === name,
  );
  // Without rows, it leads to the button that adds one.
  const place = cell ?? document.querySelector('.child-rows .view-head');
  place?.scrollIntoView({ block: 'center' });
  place?.querySelector<HTMLElement>('input, button')?.focus();
}

/** Each leads to a field's column in the child rows. */
export function RowLinks({ fields }: { readonly fields: readonly FieldDescription[] }) {
  return fields.map((field) => (
    <Button key={field.name} variant="link" size="sm" className="px-0 me-3" onClick={() => goTo(field)}>
      {field.label} <span aria-hidden>↓</span>
    </Button>
  ));
}
