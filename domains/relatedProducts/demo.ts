import { demoAfter } from 'shelfline';
import { GetPostBySlug, GetProductBySlug, SetRelatedProducts, UpdatePost } from 'shelfline/contracts';

/** By slugs. A post takes its cover from its first product. */
const related = {
  'how-to-season-a-cast-iron-pan': ['cast-iron-skillet', 'one-pot-six-nights', 'canvas-work-apron'],
  'choosing-a-light-to-read-by': ['jointed-desk-lamp', 'the-last-ferry-to-skerrow'],
  'wool-needs-less-washing-than-you-think': ['merino-crew-sweater', 'felt-house-slippers'],
  'five-herbs-for-a-kitchen-windowsill': ['windowsill-herb-kit', 'bypass-secateurs'],
};

export const demo = demoAfter([GetPostBySlug, GetProductBySlug, UpdatePost], async ({ query, command }) => {
  for (const [slug, productSlugs] of Object.entries(related)) {
    const { id } = await query(GetPostBySlug, { slug });
    const products = [];
    for (const productSlug of productSlugs) products.push(await query(GetProductBySlug, { slug: productSlug }));
    await command(SetRelatedProducts, { id, value: products.map((product) => product.id) });
    await command(UpdatePost, { id, cover: products[0]?.images[0] ?? null });
  }
});
