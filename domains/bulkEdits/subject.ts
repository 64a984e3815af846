import { BulkEditKind } from 'shelfline/contracts';

/** How events name an edit. */
export const subjectOf = ({ id, kind }: { readonly id: string; readonly kind: BulkEditKind }) => ({
  id,
  type: 'bulkEdits',
  label: BulkEditKind.badge(kind, 'en').label,
});
