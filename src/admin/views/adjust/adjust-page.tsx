import { type KeyboardEvent, useRef } from 'react';
import { Alert, Button } from 'react-bootstrap';
import type { ResourceDescription, Views } from 'shelfline/contracts';
import type { Resource } from '../../api/documents.ts';
import { useDocument } from '../../api/queries.ts';
import { useTexts } from '../../i18n/texts.ts';
import { Filters } from '../../lists/filters.tsx';
import { pageSize, useListState } from '../../lists/list-state.ts';
import { NoRecords } from '../../lists/no-records.tsx';
import { Pager } from '../../lists/pager.tsx';
import { ErrorNotice, useExplain, useNotify } from '../../shell/notices.tsx';
import { Page } from '../../shell/page.tsx';
import { Pending } from '../../shell/states.tsx';
import { AdjustTable } from './adjust-table.tsx';
import { texts } from './texts.ts';
import { type Adjustment, useAdjustment } from './use-adjustment.ts';
import './adjust.css';

interface Props {
  readonly description: ResourceDescription;
  readonly view: NonNullable<Views['adjust']>;
}

const steps: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** The search box and the rows' inputs, between which the arrow keys move. */
const stopsIn = (list: HTMLElement | null) => [
  ...(list?.querySelectorAll<HTMLInputElement>('input[type=search], tbody input') ?? []),
];

function Refusal({ adjustment: { refusal, edits, isInDoubt, set } }: { readonly adjustment: Adjustment }) {
  const t = useTexts(texts);
  const explain = useExplain();
  const { id = '', error } = refusal ?? {};
  const edit = edits.get(id);
  if (isInDoubt && error) return <ErrorNotice error={`${explain(error)} ${t('inDoubt')}`} />;
  if (!edit) return <ErrorNotice error={error} />;
  return (
    <Alert variant="danger" className="d-flex flex-wrap gap-2 align-items-center justify-content-between">
      {t('refused', { title: edit.title, reason: error ? explain(error) : t('notWhole') })}
      <Button variant="outline-secondary" size="sm" onClick={() => set(id)}>
        {t('undoRow')}
      </Button>
    </Alert>
  );
}

/** A list with one number that is corrected in place. */
export function AdjustPage({ description, view }: Props) {
  const t = useTexts(texts);
  const notify = useNotify();
  const state = useListState(description);
  const adjustment = useAdjustment(view.path, view.type, view.key);
  const list = useRef<HTMLDivElement>(null);
  const saveButton = useRef<HTMLButtonElement>(null);

  const pictures = Object.entries(view.pictures ?? {});
  const typeOf = (relationship: string) => description.fields.find(({ name }) => name === relationship)?.related?.type;
  const query = {
    ...Object.fromEntries(Object.entries(state.criteria).map(([name, value]) => [`filter[${name}]`, value])),
    ...Object.fromEntries(pictures.map(([relationship, attribute]) => [`fields[${typeOf(relationship)}]`, attribute])),
    include: pictures.map(([relationship]) => relationship).join(','),
    'page[number]': state.page,
    'page[size]': pageSize,
    sort: state.sort,
  };
  // A difference from a number that was cached before the last save would count that save twice.
  const found = useDocument<readonly Resource[]>(description.path, query, { keepPrevious: true, cache: false });
  const { data: page, error, isPlaceholderData } = found;

  async function save() {
    notify.clear();
    if (!(await adjustment.save(t('reason')))) return;
    notify.success(t('saved'));
    // A row that has left the filter takes the focus with it.
    requestAnimationFrame(() => document.activeElement === document.body && stopsIn(list.current)[0]?.focus());
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, target, ctrlKey, metaKey, shiftKey } = event;
    if (key === 'Enter' && (ctrlKey || metaKey) && !(target instanceof HTMLAnchorElement)) return void save();
    const stops = stopsIn(list.current);
    const place = target instanceof HTMLInputElement ? stops.indexOf(target) : -1;
    const step = key === 'Enter' && shiftKey ? -1 : steps[key];
    // The rows under a search that has just been typed may still be those of the last one.
    if (place < 0 || !step || (key === 'Enter' && stops[place]?.type === 'search')) return;
    event.preventDefault();
    (stops[place + step] ?? (key === 'Enter' ? saveButton.current : null))?.focus();
  }

  const actions = view.path && (
    <>
      <span className="text-body-secondary" aria-live="polite">
        {adjustment.count > 0 && t('unsaved', { count: adjustment.count })}
      </span>
      {adjustment.count > 0 && (
        <Button variant="outline-secondary" onClick={adjustment.discard}>
          {t('discard')}
        </Button>
      )}
      <Button ref={saveButton} onClick={save}>
        {t('save')}
      </Button>
    </>
  );

  return (
    <Page title={description.label.many} actions={actions}>
      <div className="adjust-refusal">
        <Refusal adjustment={adjustment} />
      </div>
      {page && <ErrorNotice error={error} />}
      {view.path && <p className="text-body-secondary d-none d-md-block">{t('keys')}</p>}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the inputs inside it */}
      <div ref={list} className="card list" aria-busy={isPlaceholderData} onKeyDown={onKeyDown}>
        <Filters description={description} state={state} />
        {!page && <Pending error={error} retry={found.refetch} />}
        {page?.data.length === 0 && !isPlaceholderData && <NoRecords description={description} state={state} />}
        {page && page.data.length > 0 && (
          <>
            <AdjustTable description={description} view={view} state={state} page={page} adjustment={adjustment} />
            <Pager state={state} total={page.meta?.total ?? page.data.length} />
          </>
        )}
      </div>
    </Page>
  );
}
