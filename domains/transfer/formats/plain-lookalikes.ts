import { type Findings, quoted, UnreadableFile } from '../findings.ts';
import { type Columns, normalHeader } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { bareNumber } from '../reading/numbers.ts';
import type { PlainField } from './plain-headers.ts';
import { availabilities, hiding, meaningOf, statuses } from './plain-words.ts';

interface Sign {
  readonly field: PlainField;
  /** The whole header, less its filler words, so that `Tax status` and `Low stock level` are no signs. */
  readonly header: RegExp;
  /** Whether leaving this cell out would change what shoppers see. */
  matters(cell: string, columns: Columns<PlainField>): boolean;
}

const fillers = new Set(
  `is are product products item variant in on at the a to for from of shop store webshop site web website catalog
  catalogue storefront frontend customers flag current currently now y n yes no im en auf le la`.split(/\s+/),
);

const only = (keywords: string, others: string) =>
  new RegExp(`^(?=.*\\b(${keywords})\\b)((${keywords}|${others})( |$))+$`);

const sale = 'sale|special|promo|promotion|promotional|offer|discounted|reduced|clearance|deal|angebot|soldes?|oferta';
const discount = 'discount|markdown|reduction|off|rabatt|remise|descuento|sconto|korting';
const stock = 'stock|stocked|inventory|qty|quantity|available|availability|lager|lagerbestand|disponible|verfugbar';
const money = 'price|amount|value|new|net|gross|incl|excl|tax|vat|usd|eur|gbp|prix|preis|precio|prezzo';

const isAmount = (cell: string) => /^-?[\d.,]*[1-9][\d.,]*$/.test(bareNumber(cell.replace('%', '').trim()).number);
const isDateOfSale = (cell: string, columns: Columns<PlainField>) =>
  /\d/.test(cell) && (['salePrice', 'discount', 'discountPercent'] as const).some((field) => columns.has(field));

const signs: readonly Sign[] = [
  {
    field: 'hidden',
    header: only(
      'hidden|hide|invisible|private|offline|inactive|disabled|draft|archived|discontinued|deleted|unpublished|not (visible|published|active)|versteckt|masque|oculto',
      'online|status',
    ),
    matters: (cell) => meaningOf(cell, hiding) === true,
  },
  {
    field: 'visible',
    header: only(
      'visible|visibility|publish|published|publication|public|online|active|enabled|live|show|shown|display|displayed|status|state|sichtbar|aktiv|actif|activo|attivo|publie|publicado|veroffentlicht|zichtbaar',
      'listing|post|page',
    ),
    matters: (cell) => (meaningOf(cell, statuses) ?? 'published') !== 'published' || /^(2|-1|pending)$/i.test(cell),
  },
  {
    field: 'saleStarts',
    header: only('start|starts|begins?|since', `${sale}|discount|price|date`),
    matters: isDateOfSale,
  },
  {
    field: 'saleEnds',
    header: only('end|ends|until|expires|expiry', `${sale}|discount|price|date|valid`),
    matters: isDateOfSale,
  },
  { field: 'discountPercent', header: only('percent|percentage|pct', `${discount}|${sale}`), matters: isAmount },
  { field: 'discount', header: only(discount, `${sale}|amount|value|rate`), matters: isAmount },
  { field: 'salePrice', header: only(`${sale}|discount`, money), matters: isAmount },
  {
    field: 'soldOut',
    header: only('sold out|soldout|out stock|unavailable|ausverkauft|epuise|agotado', 'status'),
    matters: (cell) => meaningOf(cell, hiding) === true,
  },
  {
    field: 'stock',
    header: only(stock, 'level|count|total|hand|left|remaining|units|warehouse|amount|sale'),
    matters: (cell, columns) => !columns.has('stock') && /^-?\d+([.,]0+)?$/.test(cell),
  },
  {
    field: 'inStock',
    header: only(stock, 'status|state|sale|level'),
    matters: (cell) => !/^\d/.test(cell) && meaningOf(cell, availabilities) === 'out',
  },
];

/** These words say nothing without one for a sale: `Expiry date` may be the food's. */
const needsSale: ReadonlySet<PlainField> = new Set(['saleStarts', 'saleEnds', 'discountPercent']);
const namesSale = new RegExp(`\\b(${sale}|${discount})\\b`);

export function signsOf(header: string): Sign[] {
  const spaced = normalHeader(header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).replace('%', ' percent ');
  const ofSale = namesSale.test(spaced.replaceAll('_', ' '));
  const all = spaced.match(/\p{L}+/gu) ?? [];
  // Beside a sale, `from` and `to` are no fillers.
  const timed = ofSale ? all.map((word) => (word === 'from' ? 'start' : word === 'to' ? 'end' : word)) : all;
  const text = timed.filter((word) => !fillers.has(word)).join(' ');
  if (text.length > 80) return [];
  return signs.filter((sign) => sign.header.test(text) && (ofSale || !needsSale.has(sign.field)));
}

/** Watches the columns that have no field, yet look as if they told visibility, a sale or stock. */
export class Lookalikes {
  readonly #headerRow: number;
  readonly #columns: Columns<PlainField>;
  readonly #watched = new Map<number, Sign[]>();
  readonly #found: { column: string; message: string }[] = [];

  constructor(header: RawRow, columns: Columns<PlainField>) {
    this.#headerRow = header.number;
    this.#columns = columns;
    for (const column of columns.has('record') ? [] : columns.unknown) {
      const index = columns.headers.indexOf(column);
      const fitting = header.mapped?.has(index) ? [] : signsOf(column);
      if (fitting.length > 0) this.#watched.set(index, fitting);
    }
  }

  see(row: RawRow): void {
    for (const [index, fitting] of this.#watched) {
      const cell = row.cells[index]?.trim();
      const sign = cell && fitting.find(({ matters }) => matters(cell, this.#columns));
      if (!sign) continue;
      const column = this.#columns.headers[index] ?? '';
      const [read, keep] = [`${column}=${sign.field}`, `${column}=`].map((pair) => JSON.stringify(pair));
      const message = `This column seems to tell visibility, a sale or stock: row ${row.number} has ${quoted(cell)}. Give it its field (--map ${read}), or keep it as a property (--map ${keep})`;
      this.#found.push({ column, message });
      this.#watched.delete(index);
    }
  }

  /** Refuses the whole file, naming every such column, since skipping rows would settle nothing. */
  check(findings: Findings): void {
    const last = this.#found.pop();
    for (const { column, message } of this.#found) findings.error({ row: this.#headerRow, column }, message);
    if (last) throw new UnreadableFile(last.message, this.#headerRow, last.column);
  }
}
