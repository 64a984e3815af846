import type { APIRoute } from 'astro';
import { connect, isRefusal, notFound } from '~/lib/api.ts';

/** Search engines take a sitemap only from the host whose pages it lists, so Shelfline's feeds are passed on from here. */
export const GET: APIRoute = async ({ params: { feed = '' }, url }) => {
  if (!/^(sitemap(-[\w-]+)?|atom|merchant)$/.test(feed)) return notFound();
  const query = Object.fromEntries([...url.searchParams].filter(([name]) => ['locale', 'currency'].includes(name)));
  try {
    const { body, headers } = await connect().request('GET', `/feeds/${feed}.xml`, {
      query,
      headers: { accept: '*/*' },
    });
    return new Response(body, {
      headers: [...headers].filter(([name]) => ['content-type', 'cache-control'].includes(name)),
    });
  } catch (error) {
    if (isRefusal(error)) return notFound();
    throw error;
  }
};
