import type { ProductDraft, Role, VariantDraft } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { limits } from '../reading/limits.ts';
import { Row } from '../reading/row.ts';
import type { TableFormat } from './table-format.ts';
import { visibleAttributes } from './woocommerce-attributes.ts';
import { plainName, unguarded } from './woocommerce-cells.ts';
import { isFullExport, plainPriceHeaders, type WooField, type WooRow, wooHeaders } from './woocommerce-headers.ts';
import { inShopOrder, positionOf } from './woocommerce-order.ts';
import { readCategories, readFields } from './woocommerce-product.ts';
import { propertiesGiven } from './woocommerce-properties.ts';
import { parentId, WooSurvey } from './woocommerce-survey.ts';
import { type Parent, readParent, readVariant, readVariation } from './woocommerce-variant.ts';

const telltales: readonly WooField[] = ['regularPrice', 'salePrice', 'inStock', 'saleStarts', 'attributeValue1'];
const builtInTypes = new Set(['simple', 'variable', 'grouped', 'external']);

export const woocommerce: TableFormat = {
  name: 'woocommerce',

  headers: wooHeaders,

  recognises(header) {
    const columns = new Columns<WooField>(header, wooHeaders(header));
    const has = (field: WooField) => columns.has(field);
    const plainPrice = new Columns<'price'>(header, plainPriceHeaders).indexOf('price');
    if (plainPrice !== undefined && !has('regularPrice')) return false;
    if (telltales.some((field) => has(field) && columns.indexOf(field) !== plainPrice)) {
      return has('id') || has('sku') || has('name');
    }
    // An export cut down to a few columns is still one.
    if (!(has('id') || has('sku'))) return false;
    return (columns.allKnown && columns.knownCount > 1) || (has('name') && (has('type') || has('published')));
  },

  async survey(table, given) {
    const columns = new Columns<WooField>(table.header, wooHeaders(table.header));
    if (columns.has('type') && !columns.has('regularPrice') && !columns.allKnown) {
      const place = { row: table.header.number, column: null };
      given.findings.warn(
        place,
        'No column is known as the price. If one is, give it the field regularPrice (--map "Header=regularPrice")',
      );
    }
    const survey = new WooSurvey();
    await survey.read(table, columns);
    const reading = { ...given, decimal: given.decimal ?? survey.decimal };

    return {
      groups: survey.groups,
      namedValues: visibleAttributes(columns, survey),
      draft(gathered) {
        const open = (raw: RawRow) => new Row(unguarded(raw), columns, reading);
        const rows = gathered.map(open);
        for (const row of rows) checkRow(row, survey);
        const head = rows.find((row) => survey.outline(row.number)?.type !== 'variation');
        if (!head) return draftVariations(open(gathered[0]), rows, survey);

        const variations = rows.filter((row) => row !== head);
        const type = survey.outline(head.number)?.type;
        const isParent = type === 'variable' || (!type && variations.length > 0);
        const draft = draftProduct(head, isParent ? 'parent' : 'whole', variations, survey);
        if (type || isParent) return draft;
        const recast = (role: Role) => {
          const unread = open(gathered[0]);
          return role === 'variant' ? draftVariations(head, [unread], survey) : draftProduct(unread, role, [], survey);
        };
        return { ...draft, recast };
      },
    };
  },
};

function checkRow(row: WooRow, survey: WooSurvey): void {
  row.checkShape();
  const fault = survey.outline(row.number)?.fault;
  if (fault) row.error(...fault);
}

/** `Type` is left over when it says more than the product's shape, as `external` and `virtual` do. */
function takeIdAndType(row: WooRow): void {
  row.text('id', limits.key);
  if (/^(simple|variable|variation)$/i.test(row.peek('type'))) row.take('type');
}

function draftProduct(head: WooRow, role: Role, variations: readonly WooRow[], survey: WooSurvey): ProductDraft {
  const { type, turn = 1 } = survey.outline(head.number) ?? {};
  if (type && !builtInTypes.has(type))
    head.warn('type', "A plugin's type is imported as simple", `${quoted(type)} is not built in`);
  if (turn > 1)
    head.warn('name', 'An earlier row has this name and SKU too, and no ID. They are told apart by their order');
  if (role === 'whole' && variations.length > 0)
    head.warn('type', 'Is not variable, yet has variations. They become further variants');
  if (role === 'parent') {
    head.check('sku', limits.sku, head.peek('sku') || null);
    if (head.peek('regularPrice')) head.warn('regularPrice', 'A variable product takes its price from its variations');
  }
  head.check('type', limits.variantCount, [head, ...variations]);
  takeIdAndType(head);

  const fields = readFields(head);
  const categories = readCategories(head);
  // A product's own position is its place in the shop, which has no field. 0 means none.
  if (positionOf(head) === 0) head.take('position');
  const own = role === 'whole' ? [{ ...readVariant(head, survey), leftovers: new Map() }] : [];
  const parent = role === 'parent' ? readParent(head, variations.length > 0, survey) : undefined;
  const others = inShopOrder(variations, head).map((row) => draftVariation(row, survey, fields.name, parent));
  const variants: VariantDraft[] = [...own, ...others];
  const leftovers = head.leftovers();
  return {
    place: head.place((['name', 'sku', 'id'] as const).find((field) => head.columns.has(field)) ?? 'name'),
    role,
    identity: survey.identity(head.number, fields.name),
    fields,
    categories,
    // Positions place variants among stored ones. A new product takes them in the order given.
    variants: variants.map((variant) => ({ ...variant, fields: { ...variant.fields, position: undefined } })),
    ordersVariants: variations.some(positionOf) || isFullExport(head.columns),
    leftovers,
    given: (stored) => ({ variants, ...propertiesGiven(stored, leftovers, head.columns) }),
  };
}

/** For variations whose parent is not in the file, and so has to be in the store. */
function draftVariations(first: WooRow, rows: readonly WooRow[], survey: WooSurvey): ProductDraft {
  const parent = first.peek('parent');
  const id = parentId(parent);
  return {
    place: first.place(first.columns.has('parent') ? 'parent' : 'type'),
    role: 'variant',
    identity: id
      ? { key: id, keyKind: 'id' }
      : { key: '', keyKind: 'none', sku: parent || undefined, skuIsUnique: true },
    fields: {},
    variants: inShopOrder(rows).map((row) => draftVariation(row, survey)),
    ordersVariants: rows.some(positionOf),
    leftovers: new Map(),
    given: (stored) => propertiesGiven(stored, new Map(), first.columns),
  };
}

function draftVariation(row: WooRow, survey: WooSurvey, productName?: string, parent?: Parent): VariantDraft {
  takeIdAndType(row);
  row.take('parent');
  // The export repeats the parent's visibility.
  row.take('visibility');
  const name = plainName(row.peek('name'));
  // WooCommerce makes a variation's name from its parent's and its options.
  if (name.startsWith(productName ?? '')) row.take('name');
  const variant = readVariation(row, survey, parent);
  return { ...variant, identity: survey.identity(row.number, name || undefined), leftovers: row.leftovers() };
}
