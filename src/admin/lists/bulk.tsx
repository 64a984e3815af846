import { useState } from 'react';
import { Dropdown, DropdownButton } from 'react-bootstrap';
import type { FieldDescription, ResourceDescription, ToolDescription } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { BulkField } from './bulk-field.tsx';
import { SelectionBar } from './selection-bar.tsx';
import { type Target, ToolDialog } from './tool-dialog.tsx';
import type { Selection } from './use-selection.ts';

const texts = defineTexts({ edit: { en: 'Edit', ru: 'Изменить' } });

interface Props {
  readonly description: ResourceDescription;
  /** Those that take a selection. Without any, the picklist `field` is offered. */
  readonly tools: readonly ToolDescription[];
  readonly field: FieldDescription | undefined;
  readonly selection: Selection;
}

const targetOf = ({ isAll, count, query, ticked }: Selection): Target =>
  isAll
    ? { count, attributes: { all: true }, query }
    : { count, attributes: { ids: ticked.map(({ id }) => id) }, query: {} };

/** What can be done with the selected records. */
export function Bulk({ description, tools, field, selection }: Props) {
  const t = useTexts(texts);
  const [opened, setOpened] = useState<{ tool: ToolDescription; target: Target }>();
  if (tools.length === 0) return field && <BulkField description={description} field={field} selection={selection} />;

  const forAll = tools.filter((tool) => tool.selection === 'matching');

  function close(isApplied: boolean) {
    setOpened(undefined);
    // The records may have left the list, and would stay selected out of sight.
    if (isApplied) selection.replace([]);
  }

  return (
    <>
      <SelectionBar selection={selection} offersAll={forAll.length > 0}>
        <DropdownButton drop="up" align="end" variant="outline-secondary" title={t('edit')}>
          {(selection.isAll ? forAll : tools).map((tool) => (
            <Dropdown.Item as="button" key={tool.path} onClick={() => setOpened({ tool, target: targetOf(selection) })}>
              {tool.label}
            </Dropdown.Item>
          ))}
        </DropdownButton>
      </SelectionBar>
      {opened && <ToolDialog {...opened} onClose={close} />}
    </>
  );
}
