import type { StoredProduct, StoredVariant } from '../drafts.ts';
import type { Findings, Place } from '../findings.ts';
import type { RawRow } from '../reading/csv.ts';
import { unguardedFormula } from './plain-cells.ts';
import { shopifyPropertiesOf } from './shopify-properties.ts';

export const keyOf = (handle: string) => handle.normalize('NFC').toLowerCase();

export const unguardedRow = (raw: RawRow): RawRow => ({ ...raw, cells: raw.cells.map(unguardedFormula) });

/** A workbook's number has a point whatever the file's decimal mark, so three decimals must not look like thousands. */
export const withPlainNumber = (raw: RawRow, index = -1): RawRow =>
  raw.numeric?.has(index)
    ? { ...raw, cells: raw.cells.with(index, raw.cells[index]?.replace(/\.\d{3}$/, '$&0') ?? '') }
    : raw;

export const withoutApostrophe = (text: string) => text.replace(/^'/, '');

export const isDefaultTitle = (value: string) => value.toLowerCase() === 'default title';

/** Reads `ean:4006381333931; A\;1`: semicolons part the codes, a type may lead each, and a backslash escapes. */
export function barcodesIn(cell: string): string[] {
  const entries = cell.match(/(?:\\.?|[^;\\])+/gs) ?? [];
  const untyped = (entry: string) => withoutApostrophe(entry.trim()).replace(/^(upc|ean|isbn|gtin|asin|ns-pid):/i, '');
  return entries
    .map((entry) =>
      untyped(entry)
        .replace(/\\([\\;:])/g, '$1')
        .trim(),
    )
    .filter(Boolean);
}

/** Shopify writes a quantity of 0 for variants that it does not track, which must not make them sold out. */
export function countedStock(
  count: number,
  variant: StoredVariant,
  product: StoredProduct,
  { place, findings }: { readonly place: Place; readonly findings: Findings },
): number | undefined {
  if (shopifyPropertiesOf(product).isTracked(variant)) return count;
  if (count > 0) {
    findings.warn(place, 'The stock of this variant was not tracked. It is tracked from this quantity on');
    return count;
  }
  findings.warn(place, 'The stock of this variant is not tracked, and stays so');
  return undefined;
}
