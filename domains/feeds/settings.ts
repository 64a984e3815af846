import { defineSettings } from 'shelfline';
import { z } from 'zod';

const isSiteUrl = (text: string) => /^https?:\/\/[^/?#@\s]+(\/[^?#\s]*)?$/i.test(text) && URL.canParse(text);

const StorefrontUrl = z
  .string()
  .refine(isSiteUrl, {
    abort: true,
    error: 'Must be an http or https URL with no query, such as https://example.com/shop',
  })
  .overwrite((url) => new URL(url).href.replace(/\/+$/, ''));

const PagePath = z
  .string()
  .regex(
    /^(?=\/.*\{(slug|id)\})([^{}#\s]|\{(slug|id)\})+$/,
    'Must be a path with {slug} or {id}, such as /shop/{slug}',
  );

const LocalePath = z
  .string()
  .regex(
    /^(?=\/|\{path\})(?=.*\{locale\})(?=.*\{path\})([^{}#\s]|\{(locale|path)\})+$/,
    'Must be a path with {locale} and {path}, such as /{locale}{path}',
  );

const names = (usual: string) => z.array(z.string()).default(usual.split(' '));

export const settings = defineSettings({
  storefrontUrl: StorefrontUrl.optional().meta({ env: 'SHELFLINE_STOREFRONT_URL' }),
  productPath: PagePath.default('/products/{slug}'),
  categoryPath: PagePath.default('/categories/{slug}'),
  postPath: PagePath.default('/blog/{slug}'),
  /** Where a page is in any locale but the first. */
  localePath: LocalePath.default('/{locale}{path}'),
  /** By default the storefront's host name. */
  title: z.string().trim().min(1).optional(),
  colorOptions: names('color colour colors colours farbe couleur colore cor kleur kolor färg farve цвет 色 颜色'),
  sizeOptions: names(
    'size sizes größe grösse taille talla taglia tamanho maat rozmiar storlek størrelse размер サイズ 尺码',
  ),
  cacheSeconds: z.int().min(0).default(300),
  maxOpen: z.int().min(1).default(8),
  // The most that the sitemaps protocol allows in one file.
  sitemapUrls: z.int().min(1).max(50_000).default(50_000),
  sitemapBytes: z.int().min(1000).max(52_428_800).default(52_428_800),
});

export type Settings = z.output<typeof settings.schema>;
