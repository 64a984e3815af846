// The least that these answers can cost: bare Fastify and prepared statements, on Shelfline's Node and a copy of its store.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(new URL('../../package.json', import.meta.url));
const db = new (require('better-sqlite3'))(process.argv[2]);
// Shelfline sorts in memory, so its store has no index for this page.
db.exec('create index if not exists floor_page on products (name_key, id) where deleted_at is null');
const app = require('fastify')();

const products = 'select id, name, slug, description, prices from products where deleted_at is null';
const bySlug = db.prepare(`${products} and slug = ?`);
const page = db.prepare(`${products} order by name_key, id limit 25 offset ?`);
const total = db.prepare('select count(*) from products').pluck();
const variants = db.prepare(
  'select id, sku, price from product_variants where product_id = ? and deleted_at is null order by id',
);
for (const { source } of [bySlug, page, variants]) {
  const plan = db.prepare(`explain query plan ${source}`).all(0);
  assert.ok(
    plan.every(({ detail }) => detail.includes('INDEX')),
    `${source} needs an index`,
  );
}
const withVariants = (product) => ({ ...product, variants: variants.all(product.id) });

app.get('/products/:slug', async ({ params }) => withVariants(bySlug.get(params.slug)));
app.get('/products', async ({ query }) => ({
  items: page.all((query.page - 1) * 25).map(withVariants),
  total: total.get(),
}));

console.log(`listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`);
