import { Slug } from 'shelfline/contracts';
import type { CategoryPath, ProductDraft, ProductFields, StoredProduct } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { Columns } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';
import { addToGroup, bytesOf, type Group } from '../reading/groups.ts';
import { limits } from '../reading/limits.ts';
import { DecimalEvidence } from '../reading/numbers.ts';
import { Row } from '../reading/row.ts';
import { unguardedFormula } from './plain-cells.ts';
import { type ShopifyField, shopifyHeaders } from './shopify-headers.ts';
import { isVariant, readVariant, type ShopifyRow, shareOutLeftovers } from './shopify-variant.ts';
import type { TableFormat } from './table-format.ts';

const productFields = ['title', 'description', 'vendor', 'category', 'type', 'tags', 'published', 'status'] as const;

const keyOf = (handle: string) => handle.normalize('NFC').toLowerCase();

export const shopify: TableFormat = {
  name: 'shopify',

  headers: () => shopifyHeaders,

  recognises: (header) => new Columns<ShopifyField>(header, shopifyHeaders).has('handle'),

  async survey(table, given) {
    const columns = new Columns<ShopifyField>(table.header, shopifyHeaders);
    const groups = new Map<string | number, Group>();
    const prices = new DecimalEvidence();
    for await (const row of table.rows()) {
      addToGroup(groups, keyOf(unguardedFormula(columns.cell(row, 'handle'))) || row.number, row.number, bytesOf(row));
      if (row.cells.length < columns.headers.length) {
        given.findings.warn({ row: row.number, column: null }, 'Is shorter than the header. Was the file cut off?');
      }
      prices.see(columns.spelling(row, 'price'));
      prices.see(columns.spelling(row, 'compareAtPrice'));
    }
    const reading = { ...given, decimal: given.decimal ?? prices.markOfExport(given.currency.decimals) };
    const open = (raw: RawRow) => new Row({ ...raw, cells: raw.cells.map(unguardedFormula) }, columns, reading);

    return {
      groups: groups.values(),
      draft: ([first, ...rest]) => draftProduct(open(first), rest.map(open)),
    };
  },
};

function draftProduct(first: ShopifyRow, rest: readonly ShopifyRow[]): ProductDraft {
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
  const saysNothing = standsIn && !(head.peek('stock') || head.peek('barcode') || head.peek('compareAtPrice'));
  if (standsIn) variantRows.push(head);
  head.check('handle', limits.variantCount, variantRows);
  const variants = variantRows.map((row) => readVariant(row, optionNames));
  const leftovers = shareOutLeftovers(head, rows, variants);

  return {
    place: head.place(columns.has('title') ? 'title' : 'handle'),
    role: hasOwnRow ? 'parent' : 'variant',
    identity: { key: keyOf(handle), keyKind: 'handle', slug: slugOf(handle, head) },
    fields: { ...fields, images },
    categories,
    variants,
    leftovers,
    given(stored) {
      // `Published` alone cannot tell that a product is archived.
      const status = !columns.has('status') && stored.status === 'archived' ? undefined : fields.status;
      const draft = { fields: { ...fields, status, images: hasOwnRow ? images : withImages(stored, images) } };
      return { ...draft, ...(saysNothing && { variants: [] }), ...categoryGiven(stored, head, leftovers) };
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
  const status = head.choice('status', { active: 'published', draft: 'draft', archived: 'archived' } as const);
  const published = head.choice('published', { true: true, false: false });
  const isStated = status !== undefined || published !== undefined;
  const isHidden = published === false && status !== 'archived';
  return {
    name: head.text('title', limits.name) ?? undefined,
    description: head.text('description', limits.description),
    brand: head.text('vendor', limits.brand),
    tags: tags === undefined ? undefined : head.check('tags', limits.tags, tagList),
    status: isHidden ? 'draft' : (status ?? (isStated ? 'published' : undefined)),
  };
}

function readCategories(head: ShopifyRow): CategoryPath[] | undefined {
  const path = head.take('category');
  if (path) return [head.categoryPath('category', path.split('>'))];
  const type = head.take('type');
  if (type === undefined) return undefined;
  return type ? [head.categoryPath('type', [type])] : [];
}

/** A stored `Type` property shows that the category came from a column that this file lacks. */
function categoryGiven(stored: StoredProduct, head: ShopifyRow, leftovers: ProductDraft['leftovers']) {
  const header = head.columns.headerOf('type');
  if (head.columns.has('category') || !header || stored.properties?.[header] === undefined) return {};
  const type = head.peek('type');
  return { categories: undefined, leftovers: type ? new Map([...leftovers, [header, type]]) : leftovers };
}

function readImages(rows: readonly ShopifyRow[]): ProductFields['images'] {
  if (!rows[0]?.columns.has('image')) return undefined;
  const images = new Map<string, { url: string; alt: string | null; position: number }>();
  for (const row of rows) {
    const url = row.take('image');
    if (!url) continue;
    const position = Number(row.take('imagePosition')) || Number.MAX_SAFE_INTEGER;
    const known = images.get(url);
    if (known && known.alt !== row.peek('imageAlt')) continue;
    const alt = row.text('imageAlt', limits.image.shape.alt) ?? null;
    if (!known) images.set(url, { url: row.check('image', limits.image.shape.url, url), alt, position });
  }
  const ordered = [...images.values()].sort((a, b) => a.position - b.position);
  rows[0].check('image', limits.imageCount, ordered);
  const hasAlt = rows[0].columns.has('imageAlt');
  return ordered.map(({ url, alt }) => (hasAlt ? { url, alt } : { url }));
}

/** Without the product's own row, the file's images are not all of them. */
const withImages = (stored: StoredProduct, images: ProductFields['images'] = []) => [
  ...stored.images,
  ...images.filter(({ url }) => !stored.images.some((image) => image.url === url)),
];
