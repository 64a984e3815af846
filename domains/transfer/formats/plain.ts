import type { Identity, ProductDraft, StoredProduct, VariantDraft } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { Columns, normalHeader } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { limits } from '../reading/limits.ts';
import { fingerprintHeader } from '../round-trip/exported-row.ts';
import { type PlainField, plainColumns, plainTable, productFields, variantFields } from './plain-headers.ts';
import { signsOf } from './plain-lookalikes.ts';
import { PlainRow } from './plain-row.ts';
import { type PlainSurvey, surveyPlain } from './plain-survey.ts';
import { hiding, statuses } from './plain-words.ts';
import { shopify } from './shopify.ts';
import { ShopRow } from './shops/dialect.ts';
import { dialectOf } from './shops/index.ts';
import type { TableFormat } from './table-format.ts';
import { woocommerce } from './woocommerce.ts';

const onlyShopify = /^(title|body \(html\)|variant .*|option\d .*|url handle)$/;
const onlyWoo = /^(regular price|attribute \d+ .*|parent|is featured\?|visibility in catalog)$/;
const alsoWoo = /^(sku|name|stock|description|tags)$/;

const tellingFields = [
  ...(['status', 'visible', 'hidden', 'visibility', 'listed', 'enabled'] as const),
  ...(['salePrice', 'saleStarts', 'saleEnds', 'onSale', 'discount', 'discountPercent'] as const),
  ...(['stock', 'inStock', 'soldOut', 'trackStock', 'backorder'] as const),
];

/** Asked before the shops' formats, with which a plain table can share most of its headers. */
function recognises(header: RawRow): boolean {
  const columns = plainColumns(header);
  const headers = columns.headers.filter((_, index) => !header.attached?.has(index)).map(normalHeader);
  const has = (field: PlainField) => columns.has(field);
  if (has('record')) return true;
  if (dialectOf(header) && (has('name') || has('sku'))) return true;
  if (shopify.recognises(header)) return has('name') && !headers.some((name) => onlyShopify.test(name));
  if (woocommerce.recognises(header)) {
    if (saysMoreThanWoo(header, columns)) return true;
    if (has('name') && headers.every((name) => alsoWoo.test(name))) return true;
    // WooCommerce has no plain price, but a plugin can add one to its forty columns.
    return has('name') && has('price') && headers.length < 30 && !headers.some((name) => onlyWoo.test(name));
  }
  const known = [...productFields, ...variantFields, 'slug' as const].filter(has).length + columns.attached.length;
  if (has('name')) return known > 1 || headers.join() === 'name';
  return (has('sku') || has('slug')) && known > 1 && (columns.allKnown || has('price'));
}

/** Read as WooCommerce's, `SKU, Sale price, Sale ends` would lose its last column, and the sale would never end. */
function saysMoreThanWoo(header: RawRow, columns: Columns<PlainField>): boolean {
  const { unknown } = new Columns(header, woocommerce.headers(header));
  const telling = tellingFields.map((field) => columns.headerOf(field));
  const tells = (name: string) =>
    telling.includes(name) || (columns.unknown.includes(name) && signsOf(name).length > 0);
  return columns.unknown.every((name) => unknown.includes(name)) && unknown.some(tells);
}

export const plain: TableFormat = {
  name: 'table',
  headers: plainTable,
  recognises,

  async survey(table, given, attached) {
    const columns = plainColumns(table.header);
    const survey = await surveyPlain(table, columns, given, attached);
    const leftoverHeaders = headersWithoutField(columns);
    const dialect = dialectOf(table.header);
    const open = (raw: RawRow) => new PlainRow(raw, columns, survey.reading);
    const editable = (raw: RawRow) => new ShopRow(raw, columns, survey.reading);
    return {
      groups: survey.groups,
      categories: survey.categories,
      draft(rows) {
        const [first = rows[0], ...rest] =
          dialect?.translate([editable(rows[0]), ...rows.slice(1).map(editable)]) ?? rows;
        return draftProduct(open(first), rest.map(open), survey, leftoverHeaders);
      },
    };
  },
};

function headersWithoutField(columns: Columns<PlainField>): Set<string> {
  // The cells of these fields are left over on some rows.
  const sometimes: PlainField[] = columns.has('onSale') ? ['weight', 'salePrice', 'onSale'] : ['weight'];
  const always = [...productFields, ...variantFields, 'slug' as const].filter((field) => !sometimes.includes(field));
  const taken = always.map((field) => columns.headerOf(field));
  const fixed = columns.has('record') ? (['record', 'currency', 'icon', 'position', 'categoryImage'] as const) : [];
  taken.push(...fixed.map((field) => columns.headerOf(field)));
  return new Set(columns.headers.filter((header) => !taken.includes(header) && header !== fingerprintHeader));
}

function draftProduct(
  first: PlainRow,
  rest: readonly PlainRow[],
  survey: PlainSurvey,
  leftoverHeaders: ReadonlySet<string>,
): ProductDraft {
  const { columns } = first;
  const rows = [first, ...rest];
  // Sorting in a spreadsheet can move the product's own row down.
  const head =
    rows.find((row) => row.kind === 'product' || row.shop?.role === 'parent') ??
    rows.find((row) => row.peek('name')) ??
    first;
  for (const row of rows) checkRow(row, head);

  const isLoneVariant = head.kind === 'variant';
  const slug = head.slug();
  const fields = isLoneVariant ? {} : head.product();
  const categories = isLoneVariant ? undefined : head.categories();
  const properties = isLoneVariant ? undefined : head.properties();
  const isParent = head.shop?.role === 'parent';
  const isBlank = isParent || (!isLoneVariant && !variantFields.some((field) => head.peek(field)));
  const all = head.check(
    'slug',
    limits.variantCount,
    isParent || (isBlank && rest.length > 0) ? rows.filter((row) => row !== head) : rows,
  );
  const isWhole = rest.length === 0 && !isLoneVariant && !isParent;
  const variants = all.map((row): VariantDraft => {
    const variant = row.variant();
    return { place: row.place('sku'), ...variant, leftovers: isWhole ? new Map() : row.leftovers() };
  });
  if (!all.includes(head)) head.variant();
  if (isParent) head.putBack('sku');

  const draft: ProductDraft = {
    place: head.place((['name', 'slug'] as const).find((field) => columns.has(field)) ?? 'sku'),
    role: isLoneVariant ? 'variant' : isWhole ? 'whole' : 'parent',
    identity: identityOf(slug, fields.name, variants, survey),
    fields,
    categories,
    properties,
    leftoverHeaders,
    // In an export, a product's row with nothing about a variant has none.
    variants: isWhole && isBlank && head.kind === 'product' ? [] : variants,
    leftovers: isWhole || !all.includes(head) ? head.leftovers() : new Map(),
  };
  if (!isWhole) return draft;

  function given(stored: StoredProduct): Partial<ProductDraft> {
    const clearsVariant = stored.variants.length === 1 && variantFields.some((field) => columns.has(field));
    const kept = Object.entries(stored.properties ?? {}).filter(([name]) => !leftoverHeaders.has(name));
    return { properties: properties ?? Object.fromEntries(kept), variants: !isBlank || clearsVariant ? variants : [] };
  }
  return { ...draft, given, recast: slug ? undefined : () => asVariant(draft, head) };
}

/** A row whose SKU is that of one among a product's variants speaks for that variant alone. */
function asVariant(
  { place, identity, variants, leftovers, leftoverHeaders }: ProductDraft,
  row: PlainRow,
): ProductDraft {
  const [status, hidden] = [row.word('visible', statuses), row.word('hidden', hiding)];
  const shown = status || hidden !== undefined ? { enabled: !hidden && (status ?? 'published') === 'published' } : {};
  for (const field of productFields) {
    if (row.peek(field) && field !== 'visible' && field !== 'hidden')
      row.warn(field, 'The SKU is that of one variant among several, so its product keeps this field');
  }
  const own = variants.map((variant) => ({ ...variant, fields: { ...variant.fields, ...shown }, leftovers }));
  return { place, role: 'variant', identity, fields: {}, variants: own, leftovers: new Map(), leftoverHeaders };
}

function checkRow(row: PlainRow, head: PlainRow): void {
  row.checkShape();
  if (!['', 'product', 'variant'].includes(row.kind))
    row.error('record', `${quoted(row.peek('record'))} is not one of: product, variant, category`);
  if (row.kind === 'variant' && !row.peek('slug')) row.error('slug', 'A variant needs the slug of its product');
  if (row === head && row.kind !== 'variant') return;
  if (row.kind === 'product') row.error('slug', `Row ${head.number} is a product with this slug too`);

  row.take('slug');
  for (const field of productFields) {
    const text = row.take(field);
    if (!text || (row !== head && text === head.peek(field))) continue;
    if (row.shop?.role === 'child') row.putBack(field);
    else if (head.kind === 'variant') row.error(field, "Belongs on the product's own row, which the file lacks");
    else row.error(field, `Differs from row ${head.number}, which is the same product`);
  }
}

function identityOf(
  slug: string | undefined,
  name: string | undefined,
  variants: readonly VariantDraft[],
  { slugs, skus }: PlainSurvey,
): Identity {
  const own = variants.flatMap(({ fields }) => fields.sku ?? []);
  const unique = own.find((sku) => skus.get(sku));
  return {
    key: '',
    keyKind: 'content',
    slug,
    name,
    sku: unique ?? own[0],
    skuIsUnique: unique !== undefined,
    fileHasSlug: (other) => slugs.has(other),
    fileHasSkuElsewhere: (other) => skus.get(other) === true && !own.includes(other),
  };
}
