import type { ImportReport } from 'shelfline/contracts';
import { useTexts } from '../../i18n/texts.ts';
import { FieldLabel } from '../changes-table.tsx';
import { texts } from './texts.ts';

interface Props {
  readonly changes: NonNullable<ImportReport['changes']>;
  readonly isOpen: boolean;
}

const columns = ['record', 'field', 'from', 'to'] as const;

/** What an import changes in stored records, old beside new. */
export function Changes({ changes: { records, omitted }, isOpen }: Props) {
  const t = useTexts(texts);
  const title = t('changes', { count: records.length + omitted });
  return (
    <details className="upload-findings upload-changes" open={isOpen}>
      <summary>{title}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do */}
      <section tabIndex={0} aria-label={title}>
        <table className="view-table">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col">
                  {t(column)}
                </th>
              ))}
            </tr>
          </thead>
          {records.map(({ type, label, fields }, index) => (
            <tbody key={index}>
              {fields.map(({ field, from, to }, at) => (
                <tr key={field}>
                  {at === 0 && (
                    <th scope="rowgroup" rowSpan={fields.length}>
                      {label}
                    </th>
                  )}
                  <td>
                    <FieldLabel type={type} name={field} />
                  </td>
                  <td className="text-body-secondary">{from ?? '—'}</td>
                  <td>{to ?? '—'}</td>
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </section>
      {omitted > 0 && <p className="mt-2 mb-0 text-body-secondary">{t('omitted', { count: omitted })}</p>}
    </details>
  );
}
