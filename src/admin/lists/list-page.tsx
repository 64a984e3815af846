import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Page } from '../shell/page.tsx';
import { TreeView } from '../views/tree/tree-view.tsx';
import { ExportMenu } from './export-menu.tsx';
import { useListState } from './list-state.ts';
import { NoRecords } from './no-records.tsx';
import { Records } from './records.tsx';
import { ToolDialog } from './tool-dialog.tsx';
import './lists.css';
import './table.css';

const texts = defineTexts({
  add: { en: 'Add', ru: 'Добавить' },
  upload: { en: 'Upload a file', ru: 'Загрузить файл' },
  views: { en: 'Views', ru: 'Режимы просмотра' },
  tree: { en: 'Tree', ru: 'Дерево' },
  list: { en: 'List', ru: 'Список' },
  trash: { en: 'Trash', ru: 'Корзина' },
});

export function ListPage({ description }: { readonly description: ResourceDescription }) {
  const t = useTexts(texts);
  const state = useListState(description);
  const { label, path, can, views, downloads, tools } = description;
  const [toolPath, setToolPath] = useState<string>();
  const opened = tools.find((tool) => tool.path === toolPath);
  const tabs = [
    ...(views.tree ? (['tree'] as const) : []),
    'list' as const,
    ...(can.listDeleted ? (['trash'] as const) : []),
  ];

  const actions = (
    <>
      {tools
        .filter(({ selection }) => !selection)
        .map((tool) => (
          <Button key={tool.path} variant="outline-secondary" onClick={() => setToolPath(tool.path)}>
            {tool.label}
          </Button>
        ))}
      <ExportMenu downloads={downloads} state={state} />
      {can.create && (
        <Link to={`${path}/new`} className="btn btn-primary">
          <Plus size={16} />
          {t(views.upload ? 'upload' : 'add')}
        </Link>
      )}
    </>
  );

  return (
    <Page title={label.many} actions={actions}>
      {tabs.length > 1 && (
        <nav className="list-tabs" aria-label={t('views')}>
          {tabs.map((tab, index) => (
            <Link key={tab} to={index === 0 ? path : `${path}?view=${tab}`} aria-current={tab === state.view && 'page'}>
              {t(tab)}
            </Link>
          ))}
        </nav>
      )}
      {state.view === 'tree' ? (
        <TreeView description={description} whenEmpty={<NoRecords description={description} state={state} />} />
      ) : (
        <Records key={state.view} description={description} state={state} />
      )}
      {opened && <ToolDialog tool={opened} onClose={() => setToolPath(undefined)} />}
    </Page>
  );
}
