import { SHELFLINE_URL } from 'astro:env/server';
import { type ClientOptions, createClient, type RecordOf, ShelflineError } from 'shelfline/client';

export const connect = (options?: Pick<ClientOptions, 'locale' | 'currency'>) =>
  createClient({ url: SHELFLINE_URL, ...options });

/** The API has nothing for what the address asks: an unknown slug or locale, or a preview that has expired. */
export const isRefusal = (error: unknown) =>
  error instanceof ShelflineError && error.status < 500 && error.kind !== 'rateLimited';

export const isUnknownInclude = (error: unknown) =>
  error instanceof ShelflineError && error.errors.some(({ source }) => source?.parameter === 'include');

/** Astro answers this with the 404 page. */
export const notFound = () => new Response(null, { status: 404 });

export const productCard = ['name', 'slug', 'brand', 'images', 'price', 'maxPrice', 'available'] as const;
export type ProductCard = Pick<RecordOf<'products'>, (typeof productCard)[number]>;

export const postCard = ['title', 'slug', 'excerpt', 'cover', 'publishedAt'] as const;
export type PostCard = Pick<RecordOf<'posts'>, (typeof postCard)[number]>;
