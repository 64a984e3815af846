import { Slug } from 'shelfline/contracts';
import type { ProductDraft, Reading, StoredProduct, StoredVariant, VariantDraft } from '../drafts.ts';
import { quoted } from '../findings.ts';
import type { RawRow, Table } from '../reading/csv.ts';
import { addToGroup, bytesOf, type Group } from '../reading/groups.ts';
import { limits } from '../reading/limits.ts';
import { bareNumber, parseWholeNumber } from '../reading/numbers.ts';
import { Row } from '../reading/row.ts';
import { unguardedFormula } from './plain-cells.ts';
import { countedStock, isDefaultTitle, keyOf, unguardedRow, withoutApostrophe } from './shopify-cells.ts';
import { type InventoryField, shopifyHeaders } from './shopify-headers.ts';
import { inventoryColumns, notStocked } from './shopify-inventory-layout.ts';
import { shopifyPropertiesOf } from './shopify-properties.ts';
import type { Survey } from './table-format.ts';

type InventoryRow = Row<InventoryField>;

/** What one row says of a variant. */
interface Level {
  readonly row: InventoryRow;
  readonly sku: string | null | undefined;
  readonly values: readonly string[];
  readonly available: number | undefined;
}

/** `locations` are the indexes of the columns that are named after one. The layout with states has none. */
export async function surveyInventory(table: Table, reading: Reading, locations: readonly number[]): Promise<Survey> {
  const columns = inventoryColumns(table.header);
  const others = [...columns.unknown, columns.headerOf('hsCode'), columns.headerOf('origin')];
  const unread = columns.headers.flatMap((column, index) =>
    others.includes(column) && !locations.includes(index) ? [{ column, index }] : [],
  );
  const groups = new Map<string | number, Group>();
  for await (const row of table.rows()) {
    addToGroup(groups, keyOf(unguardedFormula(columns.cell(row, 'handle'))) || row.number, row.number, bytesOf(row));
    if (row.cells.length < columns.headers.length)
      reading.findings.warn({ row: row.number, column: null }, 'Is shorter than the header. Was the file cut off?');
    for (const { column, index } of unread) {
      if (row.cells[index]?.trim())
        reading.findings.warn(
          { row: table.header.number, column },
          'An inventory file changes only the stock, so this column is left out',
        );
    }
  }

  function readLevel(raw: RawRow): Level {
    const row = new Row(unguardedRow(raw), columns, reading);
    row.checkShape();
    const values = columns.numbers.map((number) => row.text(`optionValue${number}`, limits.optionValue) ?? '');
    const at = (index: number | undefined) => quantityAt(index, raw, row);
    return {
      row,
      sku: row.text('sku', limits.sku, withoutApostrophe),
      values: values.filter((value) => value && !isDefaultTitle(value)),
      available: locations.length > 0 ? sum(locations.map(at)) : availableOf((field) => at(columns.indexOf(field))),
    };
  }
  return { groups: groups.values(), draft: ([first, ...rest]) => draftStock(readLevel(first), rest.map(readLevel)) };
}

/** Undefined when no part is known. */
const sum = (parts: readonly (number | undefined)[]) =>
  parts.reduce((total, part) => (part === undefined ? total : (total ?? 0) + part), undefined);

function quantityAt(index: number | undefined, { cells }: RawRow, row: InventoryRow): number | undefined {
  const text = cells[index ?? -1]?.trim();
  if (!text) return undefined;
  if (notStocked.test(text)) return 0;
  const parsed = parseWholeNumber(bareNumber(text).number || text, row.reading.decimal);
  return row.valueAt({ row: row.number, column: row.columns.headers[index ?? -1] ?? null }, text, parsed, limits.stock);
}

/** People edit what is on hand, and Shopify works out from it what is available. */
function availableOf(quantity: (field: InventoryField) => number | undefined): number | undefined {
  const [available, onHand, current, next] = (['available', 'onHand', 'onHandCurrent', 'onHandNew'] as const).map(
    quantity,
  );
  const stated = sum([quantity('committed'), quantity('unavailable')]);
  const heldOf = (total: number | undefined) =>
    total === undefined || available === undefined ? undefined : total - available;
  const held = heldOf(current) ?? stated ?? heldOf(onHand) ?? 0;
  const total = next ?? onHand ?? current;
  return total === undefined ? available : total - held;
}

function draftStock(first: Level, rest: readonly Level[]): ProductDraft {
  const { row } = first;
  const handle = row.text('handle', limits.key) ?? row.error('handle', 'Is required') ?? '';
  return {
    place: row.place('handle'),
    role: 'variant',
    identity: { key: keyOf(handle), keyKind: 'handle', slug: Slug.safeParse(handle).data },
    fields: {},
    variants: [],
    leftovers: new Map(),
    leftoverHeaders: new Set(),
    whenAbsent: `No product in the store has the handle ${quoted(handle)}. An inventory file creates none, so import the product file first`,
    given(stored) {
      const byVariant = Map.groupBy([first, ...rest], variantFinder(stored));
      const variants = [...byVariant].flatMap(([variant, levels]) =>
        variant ? draftVariant(levels, variant, stored) : [],
      );
      return { variants, properties: withoutTrackers(stored, variants) };
    },
  };
}

/** Shopify goes by the option values. A SKU finds a variant whose options have been renamed since. */
function variantFinder({ name, variants }: StoredProduct) {
  const valuesKey = (values: readonly string[]) => keyOf(JSON.stringify(values));
  const byValues = Map.groupBy(variants, ({ options }) => valuesKey(Object.values(options).filter(Boolean)));
  const bySku = Map.groupBy(variants, ({ sku }) => sku);
  const sole = (found: readonly StoredVariant[] = []) => (found.length === 1 ? found[0] : undefined);

  return ({ row, sku, values }: Level): StoredVariant | undefined => {
    const alike = row.columns.has('optionValue1') ? byValues.get(valuesKey(values)) : undefined;
    const holders = sku ? bySku.get(sku) : undefined;
    const found = sole(alike) ?? sole(holders?.filter((variant) => alike?.includes(variant) ?? true));
    if (found) return found;
    if (!sku && values.length === 0 && variants.length === 1) return variants[0];
    return row.error(
      values.length > 0 ? 'optionValue1' : 'sku',
      `No single variant of ${quoted(name)} has this row's options or SKU. An inventory file creates none`,
    );
  };
}

function draftVariant(levels: readonly Level[], stored: StoredVariant, product: StoredProduct): VariantDraft[] {
  const byPlace = new Map<string, Level>();
  for (const level of levels) {
    const key = keyOf(`${level.row.peek('location')}\n${level.row.peek('bin')}`);
    const earlier = byPlace.get(key);
    if (earlier)
      level.row.error('location', `Row ${earlier.row.number} has the stock of this variant at this location too`);
    byPlace.set(key, level);
  }
  const total = sum(levels.map(({ available }) => available));
  return levels.slice(0, 1).map(({ row }) => {
    const at = { place: row.place('sku'), findings: row.reading.findings };
    const stock =
      total === undefined ? total : countedStock(row.check('sku', limits.stock, total), stored, product, at);
    return { place: at.place, storedId: stored.id, fields: { stock }, leftovers: new Map() };
  });
}

/** A tracker stays in properties only while a variant waits for its quantity. */
function withoutTrackers(product: StoredProduct, drafts: readonly VariantDraft[]): Record<string, string> {
  const counted = new Set(drafts.flatMap(({ storedId, fields }) => (fields.stock === undefined ? [] : [storedId])));
  const properties = shopifyPropertiesOf(product);
  const trackerOf = (variant: StoredVariant) => properties.find(shopifyHeaders.tracker[0], variant)?.name;
  const spent = new Set(product.variants.filter(({ id }) => counted.has(id)).map(trackerOf));
  for (const variant of product.variants)
    if (variant.stock === null && !counted.has(variant.id)) spent.delete(trackerOf(variant));
  return Object.fromEntries(Object.entries(product.properties ?? {}).filter(([name]) => !spent.has(name)));
}
