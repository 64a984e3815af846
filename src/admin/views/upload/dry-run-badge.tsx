import type { Resource } from '../../api/documents.ts';
import { isObject } from '../../fields/shapes.ts';
import { useTexts } from '../../i18n/texts.ts';
import { texts } from './texts.ts';

/** Tells a dry run from a real import in a list, where both have "succeeded". */
export function DryRunBadge({ record }: { readonly record: Resource }) {
  const t = useTexts(texts);
  const { options } = record.attributes;
  return isObject(options) && options.dryRun === true && <span className="value-badge">{t('onlyCheck')}</span>;
}
