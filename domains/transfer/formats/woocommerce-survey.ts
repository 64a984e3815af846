import type { Identity } from '../drafts.ts';
import { quoted } from '../findings.ts';
import type { Columns } from '../reading/columns.ts';
import type { Table } from '../reading/csv.ts';
import { DateEvidence } from '../reading/dates.ts';
import { addToGroup, bytesOf, type Group } from '../reading/groups.ts';
import { DecimalEvidence, type DecimalMark } from '../reading/numbers.ts';
import { plainName, typeOf, unguarded } from './woocommerce-cells.ts';
import { measureHeader, type WooField } from './woocommerce-headers.ts';

/** The little that is remembered of each row between readings. */
export interface Outline {
  readonly row: number;
  readonly bytes: number;
  readonly id: string;
  readonly sku: string;
  readonly type: string | undefined;
  readonly parent: string;
  /** Among rows without an ID that have its SKU and name, from 1. */
  readonly turn: number;
  fault?: readonly [WooField, string];
}

/** Reads the file once, to find each variation's parent, the SKUs that repeat, and how it writes numbers and dates. */
export class WooSurvey {
  groups: readonly Group[] = [];
  decimal: DecimalMark | undefined;
  /** The export writes weights with a point even where prices have a comma. */
  weightDecimal: DecimalMark | undefined;
  readonly dates = new DateEvidence();
  /** Of the rows that have no type. Each is saved by itself, and has to know where the others go. */
  readonly positionsBySku = new Map<string, { readonly row: number; readonly position: number }>();
  readonly #outlines = new Map<number, Outline>();
  readonly #byId = new Map<string, Outline>();
  readonly #productsBySku = new Map<string, Outline[]>();
  readonly #skuCounts = new Map<string, number>();

  async read(table: Table, columns: Columns<WooField>): Promise<void> {
    const [prices, measures] = [new DecimalEvidence(), new DecimalEvidence()];
    const measureIndexes = columns.headers.flatMap((header, index) =>
      measureHeader.test(header) || index === columns.indexOf('weight') ? [index] : [],
    );
    const turns = new Map<string, number>();

    for await (const raw of table.rows()) {
      const row = unguarded(raw);
      const cell = (field: WooField) => columns.cell(row, field);
      const [id, sku, parent] = [cell('id').replace(/^(\d+)[.,]0+$/, '$1'), cell('sku'), cell('parent')];
      const type = typeOf(cell('type')) ?? (parent ? 'variation' : undefined);
      let turn = 1;
      if (!id && type !== 'variation') {
        const twins = `${sku}\n${plainName(cell('name'))}`;
        turn += turns.get(twins) ?? 0;
        turns.set(twins, turn);
      }
      this.#add({ row: row.number, bytes: bytesOf(row), id, sku, type, parent, turn });
      prices.see(columns.spelling(row, 'regularPrice'));
      prices.see(columns.spelling(row, 'salePrice'));
      this.dates.see(cell('saleStarts'));
      this.dates.see(cell('saleEnds'));
      const position = type ? 0 : Number(cell('position'));
      if (sku && position > 0) this.positionsBySku.set(sku, { row: row.number, position });
      for (const index of measureIndexes) if (!row.numeric?.has(index)) measures.see(row.cells[index]?.trim() ?? '');
    }

    this.decimal = prices.isEmpty ? measures.mark : prices.mark;
    this.weightDecimal = measures.mark;
    const groups = new Map<number | string, Group>();
    for (const outline of this.#outlines.values())
      addToGroup(groups, this.#groupOf(outline), outline.row, outline.bytes);
    this.groups = [...groups.values()];
    // The survey lives as long as the import, and these served only to find the parents.
    this.#byId.clear();
    this.#productsBySku.clear();
  }

  outline(row: number): Outline | undefined {
    return this.#outlines.get(row);
  }

  identity(row: number, name: string | undefined): Identity {
    const { id = '', sku = '', turn = 1 } = this.#outlines.get(row) ?? {};
    const skuIsUnique = this.#skuCounts.get(sku) === 1;
    const key = id || (skuIsUnique ? `sku\n${sku}` : `${turn}\n${sku}\n${name ?? ''}`);
    return { key, keyKind: id ? 'id' : 'none', sku: sku || undefined, skuIsUnique, name };
  }

  #add(outline: Outline): void {
    const { row, id, sku, type } = outline;
    this.#outlines.set(row, outline);
    const twin = this.#byId.get(id);
    if (twin) outline.fault = ['id', `${quoted(id)} is also the ID of row ${twin.row}`];
    else if (id) this.#byId.set(id, outline);
    if (!sku) return;
    this.#skuCounts.set(sku, (this.#skuCounts.get(sku) ?? 0) + 1);
    if (type === 'variation') return;
    const holders = this.#productsBySku.get(sku);
    if (holders) holders.push(outline);
    else this.#productsBySku.set(sku, [outline]);
  }

  /** The row of its product, or its `Parent` when the file does not hold that product. */
  #groupOf(outline: Outline): number | string {
    const { row, type, parent } = outline;
    if (type !== 'variation' || !parent) return row;
    const id = parentId(parent);
    const named = id ? [this.#byId.get(id) ?? []].flat() : (this.#productsBySku.get(parent) ?? []);
    const variable = named.filter((candidate) => candidate.type === 'variable');
    const [found, other] = variable.length > 0 ? variable : named;

    if (!found) return parent;
    if (other)
      outline.fault = [
        'parent',
        `${quoted(parent)} is the SKU of rows ${found.row} and ${other.row}. Name the parent as id:N`,
      ];
    else if (found.type === 'variation') outline.fault = ['parent', `Row ${found.row} is itself a variation`];
    else return found.row;
    return row;
  }
}

export const parentId = (parent: string) => /^id:\s*(\S+)$/i.exec(parent)?.[1];
