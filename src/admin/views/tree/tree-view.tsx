import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { Button, Card, Form } from 'react-bootstrap';
import type { ResourceDescription } from 'shelfline/contracts';
import { useTexts } from '../../i18n/texts.ts';
import { ErrorNotice, useNotify } from '../../shell/notices.tsx';
import { texts } from './texts.ts';
import { type Place, pathTo, placeOf, type TreeNode } from './tree.ts';
import { TreeRows } from './tree-rows.tsx';
import { useRows } from './use-rows.ts';
import { type TreeFields, useTree } from './use-tree.ts';
import '../views.css';
import './tree.css';

interface Props {
  readonly description: ResourceDescription;
  readonly whenEmpty: ReactNode;
}

export function TreeView(props: Props) {
  const fields = props.description.views.tree;
  return fields && <TreeCard {...props} fields={fields} />;
}

function TreeCard({ description, whenEmpty, fields }: Props & { readonly fields: TreeFields }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed.trim());
  const [announcement, announce] = useState('');
  const { tree, move, isPending, error } = useTree(description, fields);
  const { rows, setOpen } = useRows(description.type, tree, search);
  const count = description.fields.find(({ name }) => name === fields.count);

  function onMove(node: TreeNode, place: Place | undefined) {
    const { title } = node;
    if (!place) return announce(t('cannotMove', { title }));
    if (place.parentId === node.parentId && place.position === placeOf(tree, node).position) return;

    const above = pathTo(tree, place.parentId);
    const parent = above.at(-1)?.title ?? '';
    const branches = above.map(({ id }) => id);
    setOpen(branches, true);
    announce(t(place.parentId ? 'movedInside' : 'movedToTop', { title, parent, place: place.position + 1 }));
    move(node, place).catch((refusal: unknown) => {
      announce(t('undone', { title }));
      notify.failure(refusal);
    });
  }

  const foldAll = (name: 'expandAll' | 'collapseAll', Icon: typeof ChevronsUpDown) => (
    <Button
      variant="outline-secondary"
      title={t(name)}
      aria-label={t(name)}
      onClick={() => setOpen([...tree.nodes.keys()], name === 'expandAll')}
    >
      <Icon size={16} />
    </Button>
  );

  if (error && tree.nodes.size === 0) return <ErrorNotice error={error} />;
  if (!isPending && tree.nodes.size === 0) return <Card>{whenEmpty}</Card>;
  return (
    <Card>
      <div className="tree-tools">
        <Form.Control
          type="search"
          aria-label={t('find')}
          placeholder={t('find')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {foldAll('expandAll', ChevronsUpDown)}
        {foldAll('collapseAll', ChevronsDownUp)}
      </div>
      {rows.length === 0 ? (
        <p className="view-empty">{t(isPending ? 'loading' : 'noMatch')}</p>
      ) : (
        <>
          <div className="tree-head">
            <span>{t('total', { count: tree.nodes.size })}</span>
            <span>{count?.label}</span>
          </div>
          <TreeRows key={search} {...{ description, count, tree, rows, setOpen, onMove }} />
        </>
      )}
      <div role="status" className="visually-hidden">
        {announcement}
      </div>
    </Card>
  );
}
