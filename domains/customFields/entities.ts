import { defineEntity, enumCheck, enumColumn, jsonColumn, p, type RowOf, recordColumns } from 'shelfline';
import { CustomFieldKind, CustomFieldOwner } from 'shelfline/contracts';

export const FieldEntity = defineEntity({
  name: 'CustomField',
  tableName: 'custom_fields',
  properties: {
    ...recordColumns,
    owner: enumColumn(CustomFieldOwner),
    key: p.text(),
    label: p.text(),
    kind: enumColumn(CustomFieldKind),
    choices: jsonColumn<string[]>(),
    filterable: p.boolean(),
    searchable: p.boolean(),
    public: p.boolean(),
  },
  checks: [enumCheck('custom_fields', 'owner', CustomFieldOwner), enumCheck('custom_fields', 'kind', CustomFieldKind)],
});
export type FieldRow = RowOf<typeof FieldEntity>;

export const ValueEntity = defineEntity({
  name: 'CustomFieldValue',
  tableName: 'custom_field_values',
  properties: {
    recordId: p.text().primary(),
    fieldId: p.text().primary(),
    /** As JSON. */
    value: p.text(),
  },
  indexes: [{ name: 'custom_field_values_field', properties: ['fieldId'] }],
});

export const entities = [FieldEntity, ValueEntity];
