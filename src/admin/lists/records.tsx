import type { ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { ErrorNotice } from '../shell/notices.tsx';
import { Pending } from '../shell/states.tsx';
import { Bulk } from './bulk.tsx';
import { Filters } from './filters.tsx';
import { InboxActions } from './inbox-actions.tsx';
import { type ListState, useRecords } from './list-state.ts';
import { NoRecords } from './no-records.tsx';
import { Pager } from './pager.tsx';
import { RestoreButton } from './restore-button.tsx';
import { Table } from './table.tsx';
import { useSelection } from './use-selection.ts';

/** The list, or the trash. */
export function Records({
  description,
  state,
}: {
  readonly description: ResourceDescription;
  readonly state: ListState;
}) {
  const { can, fields, views } = description;
  const { data: page, error, refetch, isPlaceholderData } = useRecords(description, state);
  const { showsDeleted } = state;
  const tools = description.tools.filter((tool) => tool.selection);
  const bulkField = fields.find(({ name, editable }) => name === views.bulk && editable && can.update);
  const canSelect = !showsDeleted && (tools.length > 0 || bulkField !== undefined);
  const selection = useSelection(page, state);
  const restoreButton = (record: Resource) => <RestoreButton description={description} record={record} />;
  const inboxActions = (record: Resource) => <InboxActions description={description} record={record} />;
  const isBare = page?.data.length === 0 && !isPlaceholderData && Object.keys(state.criteria).length === 0;

  return (
    <>
      {page && <ErrorNotice error={error} />}
      <div className="card list" aria-busy={isPlaceholderData}>
        {!isBare && <Filters description={description} state={state} />}
        {canSelect && <Bulk description={description} tools={tools} field={bulkField} selection={selection} />}
        {!page && <Pending error={error} retry={refetch} />}
        {page?.data.length === 0 && !isPlaceholderData && <NoRecords description={description} state={state} />}
        {page && page.data.length > 0 && (
          <>
            <Table
              description={description}
              state={state}
              page={page}
              selection={canSelect ? selection : undefined}
              actionOf={showsDeleted && can.restore ? restoreButton : description.inbox && inboxActions}
            />
            <Pager state={state} total={page.meta?.total ?? page.data.length} />
          </>
        )}
      </div>
    </>
  );
}
