import type { ReactNode } from 'react';
import { Button, CloseButton } from 'react-bootstrap';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import type { Selection } from './use-selection.ts';

const texts = defineTexts({
  selected: { en: '{count, number} selected', ru: 'Выбрано: {count, number}' },
  all: { en: 'Select all {total, number}', ru: 'Выбрать все: {total, number}' },
  clear: { en: 'Clear the selection', ru: 'Снять выбор' },
});

interface Props {
  readonly selection: Selection;
  /** Whether all that match the list's filters can be selected. */
  readonly offersAll?: boolean;
  readonly children: ReactNode;
}

export function SelectionBar({ selection, offersAll, children }: Props) {
  const t = useTexts(texts);
  const { count, total, isAll } = selection;
  if (count === 0) return null;

  return (
    <div className="list-bulk">
      <span role="status">{t('selected', { count })}</span>
      {offersAll && (isAll || count < total) && (
        <Button
          variant="outline-light"
          active={isAll}
          aria-pressed={isAll}
          onClick={() => (isAll ? selection.replace([]) : selection.selectAll())}
        >
          {t('all', { total })}
        </Button>
      )}
      {children}
      <CloseButton variant="white" aria-label={t('clear')} onClick={() => selection.replace([])} />
    </div>
  );
}
