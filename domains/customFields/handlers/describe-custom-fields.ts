import { DescribeCustomFields } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const describeCustomFields = handle(DescribeCustomFields, async ({ type }, { fields, actor }) =>
  (await fields.of(type))
    .filter((field) => field.public || actor.role !== null)
    .map(({ key, label, kind, choices, filterable, searchable, public: isPublic }) => ({
      name: key,
      label,
      kind,
      ...(choices.length > 0 && { choices }),
      filterable,
      searchable,
      public: isPublic,
    })),
);
