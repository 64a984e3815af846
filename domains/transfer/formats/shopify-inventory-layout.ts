import type { Findings } from '../findings.ts';
import { Columns } from '../reading/columns.ts';
import type { RawRow, Table } from '../reading/csv.ts';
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
  const names = columns.unknown.filter(
    (name) =>
      !header.mapped?.has(columns.headers.indexOf(name)) &&
      !(variantHeader.test(name) || productHeader.test(name) || olderHeaderOf(name)),
  );
  const indexes = names.map((name) => columns.headers.indexOf(name));
  if (indexes.length === 0 || (columns.has('hsCode') && columns.has('origin'))) return indexes;

  // Only the inventory file has the older header for the handle beside the newer one for the SKU.
  const isSpeltSo = /^handle,sku$/i.test(`${columns.headerOf('handle')},${columns.headerOf('sku')}`);
  let looksSo = false;
  for await (const { cells } of rows()) {
    for (const cell of indexes.flatMap((index) => cells[index]?.trim() || [])) {
      if (notStocked.test(cell)) looksSo = true;
      else if (/^-?\d+$/.test(cell)) looksSo ||= isSpeltSo && columns.has('optionValue1');
      else return [];
    }
  }
  if (!looksSo) return [];
  for (const column of names) findings.warn({ row: header.number, column }, readAsLocation);
  return indexes;
}

const readAsLocation =
  'It is read as the stock at a location. If it is something else, give it no field (--map "Header=")';
