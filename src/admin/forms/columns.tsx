import type { ReactNode } from 'react';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { translatedInto } from './use-languages.ts';
import './forms.css';

interface Props {
  readonly description: ResourceDescription;
  readonly fields: readonly FieldDescription[];
  render(field: FieldDescription): ReactNode;
}

export const stamps = ['createdAt', 'updatedAt'];

const isShort = ({ widget }: FieldDescription) => ['money', 'number', 'date', 'picklist'].includes(widget);

/** Lays a record's own fields out in a main column and a side one. */
export function Columns({ description, fields, render }: Props) {
  const aside = [...description.aside, ...stamps].flatMap((name) => fields.filter((field) => field.name === name));
  const main = fields.filter((field) => !aside.includes(field) && !translatedInto(field));
  const card = (members: readonly FieldDescription[]) =>
    members.length > 0 && (
      <div className="card">
        {members.map((field) => (
          <div key={field.name} className={isShort(field) ? 'form-cell form-cell-short' : 'form-cell'}>
            {render(field)}
          </div>
        ))}
      </div>
    );
  return (
    <div className="form-columns">
      {card(main)}
      {card(aside)}
    </div>
  );
}
