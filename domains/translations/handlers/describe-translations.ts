import { DescribeTranslations } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const describeTranslations = handle(DescribeTranslations, async ({ type }, { fields, languages }) => {
  const all = await fields.all(type);
  return languages.others.flatMap((locale) =>
    all.map(({ name, kind }) => ({
      name: `${locale}.${name}`,
      label: `${name} (${locale})`,
      kind,
      filterable: false,
      searchable: false,
      public: false,
      standsFor: { field: name, parameter: 'locale', value: locale },
    })),
  );
});
