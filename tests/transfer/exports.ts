import { parse } from 'csv-parse/sync';
import { ExportCatalog, GetAllCategories, ScanProducts } from 'shelfline/contracts';

export async function exported(app, format = 'shelfline') {
  const { text, omissions } = await app.query(ExportCatalog, { format });
  return { text: (await Array.fromAsync(text)).join(''), omissions: omissions() };
}

export const workbook = async (app) =>
  Buffer.concat(await Array.fromAsync((await app.query(ExportCatalog, { format: 'xlsx' })).bytes));

/** Read by another parser than ours. */
export const rowsOf = (text) => parse(text, { bom: true, columns: true });

/** The whole store, with slugs in place of ids, and with maps as lists so that their order counts. */
export async function contents(app) {
  const categories = await app.query(GetAllCategories, {});
  const slugs = new Map(categories.map(({ id, slug }) => [id, slug]));
  const products = [];
  for (let page = {}; page.next !== null; products.push(...page.items))
    page = await app.query(ScanProducts, { after: page.next });

  const own = ({ id, productId, parentId, categoryIds, createdAt, updatedAt, ...fields }) => fields;
  return {
    categories: Object.fromEntries(
      categories.map((category) => [category.slug, { ...own(category), parent: slugs.get(category.parentId) }]),
    ),
    products: products.map((product) => ({
      ...own(product),
      categories: product.categoryIds.map((id) => slugs.get(id)),
      properties: Object.entries(product.properties),
      variants: product.variants.map((variant) => ({ ...own(variant), options: Object.entries(variant.options) })),
    })),
  };
}
