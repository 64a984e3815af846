import { useTexts } from '../i18n/texts.ts';
import { useConfirm } from '../shell/confirm.tsx';
import type { Row } from './draft.ts';
import { nameOf, type Table } from './table.ts';
import { texts } from './texts.ts';

const maxNamed = 5;

/** Asks before stored rows are removed, and names them. */
export function useMayRemove(table: Table): (rows: readonly Row[]) => Promise<boolean> {
  const t = useTexts(texts);
  const confirm = useConfirm();
  return async (rows) => {
    const all = rows
      .filter(({ record }) => record)
      .map(({ values }) => nameOf(table, values) || table.description.label.one);
    if (all.length === 0) return true;
    const named = all.slice(0, maxNamed).join(', ');
    const names = all.length > maxNamed ? t('andMore', { names: named, count: all.length - maxNamed }) : named;
    return confirm({ title: t('sure', { names }), text: t('onSave'), action: t('delete'), danger: true });
  };
}
