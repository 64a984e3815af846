import { attach, defineResource } from 'shelfline';
import {
  CreateCustomField,
  CustomField,
  DeleteCustomField,
  DescribeCustomFields,
  GetCustomFieldsByIds,
  GetCustomValues,
  ListCustomFields,
  OfferCustomField,
  RestoreCustomField,
  SetCategoryCustomValues,
  SetPostCustomValues,
  SetProductCustomValues,
  SetVariantCustomValues,
  UpdateCustomField,
} from 'shelfline/contracts';

export const customFieldResource = defineResource({
  type: 'customFields',
  shape: CustomField,
  list: ListCustomFields,
  byIds: GetCustomFieldsByIds,
  create: CreateCustomField,
  update: UpdateCustomField,
  delete: DeleteCustomField,
  restore: RestoreCustomField,
});

const writes = {
  products: SetProductCustomValues,
  variants: SetVariantCustomValues,
  categories: SetCategoryCustomValues,
  posts: SetPostCustomValues,
};

export const attachments = Object.entries(writes).map(([type, write]) =>
  attach(type, {
    attributes: {
      custom: { load: GetCustomValues, write, members: DescribeCustomFields, defineMember: OfferCustomField },
    },
  }),
);
