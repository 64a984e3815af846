import type { NamedValue } from '../attached/reader.ts';
import { booleanOf } from '../reading/booleans.ts';
import type { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { plainName, splitList, unguarded } from './woocommerce-cells.ts';
import { attributeNumberOf, type WooField } from './woocommerce-headers.ts';
import type { WooSurvey } from './woocommerce-survey.ts';

const visibleHeader = /vis[ií]|sichtbar|zichtbaar|widoczn|g[öo]r[üu]n|видим/i;

/** Gives a function that finds the attributes which a product's page shows, without those that tell its variations apart. */
export function visibleAttributes(columns: Columns<WooField>, survey: WooSurvey) {
  const flags = new Map(
    columns.headers.flatMap((header, index) =>
      visibleHeader.test(header) ? [[attributeNumberOf(header), index] as const] : [],
    ),
  );
  const nameAt = (row: RawRow, number: number) => plainName(columns.cell(row, `attributeName${number}`));

  return (gathered: readonly RawRow[]): NamedValue[] => {
    const rows = gathered.map(unguarded);
    const head = rows.find((row) => survey.outline(row.number)?.type !== 'variation');
    if (!head) return [];
    const variations = rows.filter((row) => row !== head);
    const options = new Set(
      variations.flatMap((row) => columns.numbers.map((number) => nameAt(row, number).toLowerCase())),
    );
    // Without its variations, any attribute with several values may be one of their options.
    const lacksVariations = variations.length === 0 && survey.outline(head.number)?.type === 'variable';

    return columns.numbers.flatMap((number) => {
      const name = nameAt(head, number);
      const items = splitList(columns.cell(head, `attributeValue${number}`)).map(plainName);
      const isHidden = booleanOf(head.cells[flags.get(number) ?? -1]?.trim() ?? '') === false;
      const isOption = options.has(name.toLowerCase()) || (lacksVariations && items.length > 1);
      const column = columns.headerOf(`attributeValue${number}`);
      return name && column && !isHidden && !isOption ? { place: { row: head.number, column }, name, items } : [];
    });
  };
}
