import { Seo, Slug } from 'shelfline/contracts';
import type { CategoryPath, ProductDraft, ProductFields, StoredProduct } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { addToGroup, bytesOf, type Group } from '../reading/groups.ts';
import { limits } from '../reading/limits.ts';
import { DecimalEvidence } from '../reading/numbers.ts';
import { Row } from '../reading/row.ts';
import { unguardedFormula } from './plain-cells.ts';
import { keyOf, unguardedRow, withPlainNumber } from './shopify-cells.ts';
import { inventoryHeaders, type ShopifyField, shopifyHeaders } from './shopify-headers.ts';
import { surveyInventory } from './shopify-inventory.ts';
import { hasInventoryStates, locationColumns } from './shopify-inventory-layout.ts';
import { MarketPrices } from './shopify-markets.ts';
import { olderHeaderOf, propertiesGiven, shopifyPropertiesOf } from './shopify-properties.ts';
import { describesVariant, isVariant, readVariant, type ShopifyRow, shareOutLeftovers } from './shopify-variant.ts';
import type { TableFormat } from './table-format.ts';

const productFields = [
  'title',
  'description',
  'vendor',
  'category',
  'type',
  'tags',
  'published',
  'status',
  'seoTitle',
  'seoDescription',
] as const;

const statuses = { active: 'published', unlisted: 'unlisted', draft: 'draft', archived: 'archived' } as const;

export const shopify: TableFormat = {
  name: 'shopify',

  headers: (header) => (hasInventoryStates(header) ? inventoryHeaders : shopifyHeaders),

  recognises: (header) => new Columns<ShopifyField>(header, shopifyHeaders).has('handle'),

  async survey(table, given, attached) {
    if (hasInventoryStates(table.header)) return surveyInventory(table, given, []);
    const locations = await locationColumns(table, given.findings);
    if (locations.length > 0) return surveyInventory(table, given, locations);

    const columns = new Columns<ShopifyField>(table.header, shopifyHeaders);
    const groups = new Map<string | number, Group>();
    const prices = new DecimalEvidence();
    const markets = new MarketPrices(table.header, given.findings, attached.currencies);
    for await (const row of table.rows()) {
      markets.see(row);
      addToGroup(groups, keyOf(unguardedFormula(columns.cell(row, 'handle'))) || row.number, row.number, bytesOf(row));
      if (row.cells.length < columns.headers.length) {
        given.findings.warn({ row: row.number, column: null }, 'Is shorter than the header. Was the file cut off?');
      }
      prices.see(columns.spelling(row, 'price'));
      prices.see(columns.spelling(row, 'compareAtPrice'));
    }
    const reading = { ...given, decimal: given.decimal ?? prices.markOfExport(given.currency.decimals) };
    const open = (raw: RawRow) =>
      new Row(unguardedRow(withPlainNumber(raw, columns.indexOf('weightGrams'))), columns, reading);
    const olderHeaders = new Set(columns.headers.map(olderHeaderOf));

    return {
      groups: groups.values(),
      draft: ([first, ...rest]) => draftProduct(open(first), rest.map(open), olderHeaders),
    };
  },
};

function draftProduct(
  first: ShopifyRow,
  rest: readonly ShopifyRow[],
  olderHeaders: ReadonlySet<string | undefined>,
): ProductDraft {
  const { columns } = first;
  const rows = [first, ...rest];
  // Sorting in a spreadsheet can move the product's own row down.
  const head = rows.find((row) => row.peek('title')) ?? first;
  const hasOwnRow = !columns.has('title') || head.peek('title') !== '';
  for (const row of rows) row.checkShape();
  for (const row of rows) if (row !== head) takeRepeats(row, head);

  const handle = head.text('handle', limits.key) ?? head.error('handle', 'Is required') ?? '';
  const fields = hasOwnRow ? readFields(head) : {};
  const categories = hasOwnRow ? readCategories(head) : undefined;
  const images = readImages(rows);

  const optionNames = columns.numbers.map((number) => head.text(`optionName${number}`, limits.optionName));
  const variantRows = rows.filter(isVariant);
  const standsIn = variantRows.length === 0 && hasOwnRow;
  const saysNothing = standsIn && !describesVariant(head);
  if (standsIn) variantRows.push(head);
  head.check('handle', limits.variantCount, variantRows);
  const variants = variantRows.map((row) => readVariant(row, optionNames, images));
  const leftovers = shareOutLeftovers(head, rows, variants);
  const role = hasOwnRow ? 'parent' : 'variant';

  return {
    place: head.place(columns.has('title') ? 'title' : 'handle'),
    role,
    identity: { key: keyOf(handle), keyKind: 'handle', slug: slugOf(handle, head) },
    fields: { ...fields, images },
    categories,
    variants,
    ordersVariants: hasOwnRow && columns.has('title') && columns.has('optionValue1'),
    leftovers,
    given(stored) {
      // `Published` alone cannot tell that a product is archived.
      const status = !columns.has('status') && stored.status === 'archived' ? undefined : fields.status;
      const said = saysNothing ? [] : variants;
      return {
        fields: { ...fields, status, images },
        addsImages: !hasOwnRow,
        variants: said,
        ...propertiesGiven(stored, { role, variants: said }, columns.headers, olderHeaders),
        ...(hasOwnRow && categoryGiven(stored, head, leftovers)),
      };
    },
  };
}

/** Some tools repeat the product's cells on each of its rows. */
function takeRepeats(row: ShopifyRow, head: ShopifyRow): void {
  row.take('handle');
  const names = row.columns.numbers.map((number) => `optionName${number}` as const);
  for (const field of [...productFields, ...names]) {
    const text = row.peek(field);
    if (!text) continue;
    if (text === head.peek(field)) row.take(field);
    else
      row.warn(
        field,
        'The first row of a handle counts, so this is only kept in properties',
        `Differs from row ${head.number}`,
      );
  }
}

function slugOf(handle: string, head: ShopifyRow): string | undefined {
  const exact = Slug.safeParse(handle).data;
  if (exact || !handle) return exact;
  head.warn('handle', 'The slug is made from the title instead', `${quoted(handle)} cannot be a slug`);
  head.putBack('handle');
  return undefined;
}

function readFields(head: ShopifyRow): ProductFields {
  const tags = head.take('tags');
  const tagList = [...new Set(tags?.split(',').map((tag) => tag.trim()))].filter(Boolean);
  const status = head.choice('status', statuses);
  const published = head.choice('published', { true: true, false: false });
  const isStated = status !== undefined || published !== undefined;
  const isLive = status !== 'draft' && published !== false;
  const shown = status === 'archived' ? status : isLive ? 'published' : 'draft';
  return {
    name: head.text('title', limits.name) ?? undefined,
    description: head.html('description'),
    brand: head.text('vendor', limits.brand),
    tags: tags === undefined ? undefined : head.check('tags', limits.tags, tagList),
    status: isStated ? shown : undefined,
    listed: status === 'published' || status === 'unlisted' ? status === 'published' : undefined,
    seo: {
      title: head.text('seoTitle', Seo.shape.title),
      description: head.text('seoDescription', Seo.shape.description),
    },
  };
}

/** `Uncategorized` is Shopify's word for no category. */
const hasCategory = (head: ShopifyRow) => !/^(uncategori[sz]ed)?$/i.test(head.peek('category'));

function readCategories(head: ShopifyRow): CategoryPath[] | undefined {
  const path = head.take('category');
  // Shopify puts spaces around its separator, so beside one of those a bare ">" is part of a name.
  if (path && hasCategory(head)) return [head.categoryPath('category', path.split(/\s>\s/.test(path) ? /\s>\s/ : '>'))];
  const type = head.take('type');
  if (type === undefined) return undefined;
  return type ? [head.categoryPath('type', [type])] : [];
}

/** A stored `Type` property shows that the category came from a column that this file lacks. */
function categoryGiven(stored: StoredProduct, head: ShopifyRow, leftovers: ProductDraft['leftovers']) {
  const kept = shopifyPropertiesOf(stored).find('Type');
  const header = head.columns.headerOf('type');
  if (!kept) return {};
  if (head.columns.has('category'))
    return header || hasCategory(head) ? {} : { categories: [head.categoryPath('category', [kept.text])] };
  if (!header) return {};
  const type = head.peek('type');
  return { categories: undefined, leftovers: type ? new Map([...leftovers, [header, type]]) : leftovers };
}

function readImages(rows: readonly ShopifyRow[]): ProductFields['images'] {
  if (!rows[0]?.columns.has('image')) return undefined;
  const images = new Map<string, { url: string; alt: string | null; position: number }>();
  for (const row of rows) {
    const url = row.text('image', limits.image.shape.url);
    if (!url) continue;
    const position = Number(row.take('imagePosition')) || Number.MAX_SAFE_INTEGER;
    const known = images.get(url);
    if (known && known.alt !== row.peek('imageAlt')) continue;
    const alt = row.text('imageAlt', limits.image.shape.alt) ?? null;
    if (!known) images.set(url, { url, alt, position });
  }
  const ordered = [...images.values()].sort((a, b) => a.position - b.position);
  rows[0].check('image', limits.imageCount, ordered);
  const hasAlt = rows[0].columns.has('imageAlt');
  return ordered.map(({ url, alt }) => (hasAlt ? { url, alt } : { url }));
}
