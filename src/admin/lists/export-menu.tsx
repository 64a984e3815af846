import { Dropdown, DropdownButton } from 'react-bootstrap';
import type { ResourceDescription } from 'shelfline/contracts';
import { apiUrl } from '../api/client.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { filterQuery, type ListState } from './list-state.ts';

const texts = defineTexts({
  export: { en: 'Export', ru: 'Экспорт' },
  matching: { en: 'Only what matches the filters', ru: 'Только то, что подходит под фильтры' },
});

interface Props {
  readonly downloads: ResourceDescription['downloads'];
  readonly state: ListState;
}

export function ExportMenu({ downloads, state }: Props) {
  const t = useTexts(texts);
  if (downloads.length === 0) return null;
  const query = new URLSearchParams(filterQuery(state.showsDeleted ? {} : state.criteria)).toString();
  const narrowed = downloads.filter(({ filtered }) => filtered && query);
  const item = (href: string, label: string) => (
    <Dropdown.Item key={href} href={apiUrl(href)} download>
      {label}
    </Dropdown.Item>
  );

  return (
    <DropdownButton variant="outline-secondary" align="end" title={t('export')}>
      {downloads.filter((download) => !narrowed.includes(download)).map(({ path, label }) => item(path, label))}
      {narrowed.length > 0 && <Dropdown.Header aria-level={2}>{t('matching')}</Dropdown.Header>}
      {narrowed.map(({ path, label }) => item(`${path}${path.includes('?') ? '&' : '?'}${query}`, label))}
    </DropdownButton>
  );
}
