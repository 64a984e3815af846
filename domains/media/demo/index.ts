import { Readable } from 'node:stream';
import { demoAfter } from 'shelfline';
import { GetProductBySlug, ListVariants, UpdateProduct, UpdateVariant, UploadMedia } from 'shelfline/contracts';

/** A JPEG without chroma subsampling keeps the drawings' edges clean, and is quicker to write than a PNG. */
async function render(svg: string): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  return sharp(Buffer.from(svg)).jpeg({ quality: 92, chromaSubsampling: '4:4:4' }).toBuffer();
}

export const demo = demoAfter(
  [GetProductBySlug, ListVariants, UpdateProduct, UpdateVariant],
  async ({ query, command }) => {
    const { pictures } = await import('./demo.ts');
    for (const [slug, drawn] of Object.entries(pictures)) {
      const { id } = await query(GetProductBySlug, { slug });
      const { items: variants } = await query(ListVariants, { product: id });
      const images = [];
      for (const { alt, choice, svg } of drawn) {
        const bytes = await render(svg);
        const fileName = `${choice ? `${slug}-${choice.toLowerCase()}` : slug}.jpg`;
        const { url } = await command(UploadMedia, { file: { open: () => Readable.from([bytes]) }, fileName, alt });
        images.push({ url, alt });
        const shown = variants.filter(({ options }) => choice && Object.values(options).includes(choice));
        for (const variant of shown) await command(UpdateVariant, { id: variant.id, image: { url, alt } });
      }
      await command(UpdateProduct, { id, images });
    }
  },
);
