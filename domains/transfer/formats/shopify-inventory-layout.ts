import type { Findings } from '../findings.ts';
import { Columns } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { bareNumber } from '../reading/numbers.ts';
import {
  type InventoryField,
  inventoryHeaders,
  productHeader,
  type ShopifyField,
  shopifyHeaders,
  variantHeader,
} from './shopify-headers.ts';
import { olderHeaderOf } from './shopify-properties.ts';

export const notStocked = /^not\s+stocked$/i;

const wholeNumber = /^-?\d+([.,]\d{3})*([.,]0+)?$/;

const quantityFields = ['available', 'onHand', 'onHandCurrent', 'onHandNew'] as const;

export const inventoryColumns = (header: RawRow) => new Columns<InventoryField>(header, inventoryHeaders);

function hasProductColumns(header: RawRow): boolean {
  const columns = new Columns<ShopifyField>(header, shopifyHeaders);
  return Object.keys(shopifyHeaders).some(
    (field) => !(field in inventoryHeaders) && columns.has(field as ShopifyField),
  );
}

/** Whether the header is that of the inventory file with a row for each location and a column for each state. */
export function hasInventoryStates(header: RawRow): boolean {
  const columns = inventoryColumns(header);
  return quantityFields.some((field) => columns.has(field)) && !hasProductColumns(header);
}

/**
 * The indexes of the columns that are named after locations, in the inventory file's other layout.
 * Locations have any names, so without that file's customs columns it takes the cells to tell.
 */
export async function locationColumns({ header, rows }: Table, findings: Findings): Promise<number[]> {
  if (hasProductColumns(header)) return [];
  const columns = inventoryColumns(header);
  const hasCustoms = columns.has('hsCode') && columns.has('origin');
  // A location may well be called "Fulfillment Center".
  const isShopifys = (name: string) =>
    hasCustoms ? /^variant /i.test(name) : variantHeader.test(name) || productHeader.test(name) || olderHeaderOf(name);
  const candidates = columns.unknown
    .filter((name) => !isShopifys(name))
    .map((name) => columns.headers.indexOf(name))
    .filter((index) => !header.mapped?.has(index));
  if (candidates.length === 0) return [];

  const counted = new Set<number>();
  let saysNotStocked = false;
  for await (const { cells } of rows()) {
    for (const index of candidates) {
      const cell = cells[index]?.trim() ?? '';
      saysNotStocked ||= notStocked.test(cell);
      if (notStocked.test(cell) || wholeNumber.test(bareNumber(cell).number)) counted.add(index);
      else if (cell && !hasCustoms) return [];
    }
  }
  const locations = [...counted];
  // A template with no quantity filled in is still an inventory file.
  if (hasCustoms) return locations.length > 0 ? locations : candidates;

  // Only the inventory file has the older header for the handle beside the newer one for the SKU.
  const isSpeltSo = /^handle,sku$/i.test(`${columns.headerOf('handle')},${columns.headerOf('sku')}`);
  if (!saysNotStocked && !(isSpeltSo && columns.has('optionValue1'))) return [];
  for (const index of locations)
    findings.warn({ row: header.number, column: columns.headers[index] ?? null }, readAsLocation);
  return locations;
}

const readAsLocation =
  'It is read as the stock at a location. If it is something else, give it no field (--map "Header=")';
