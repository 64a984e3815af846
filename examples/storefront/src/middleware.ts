import { defineMiddleware } from 'astro:middleware';
import { isRefusal, notFound } from './lib/api.ts';
import { startVisit } from './lib/visit.ts';

export const onRequest = defineMiddleware(async (context, next) => {
  const { locals, params, routePattern, url } = context;
  // The sitemap and the page for a failure are the same for every visitor.
  if (routePattern !== '/404' && !routePattern.startsWith('/[...locale]')) return next();

  // Astro comes here again to show the 404 page.
  locals.visit ??= await startVisit(context);
  if (routePattern !== '/404' && (params.locale ?? '').replace(/\/$/, '') !== locals.visit.prefix) return notFound();

  const response = await next().catch((error) => {
    if (isRefusal(error)) return notFound();
    throw error;
  });
  response.headers.append('vary', 'Cookie');
  if (url.searchParams.has('preview')) {
    response.headers.set('cache-control', 'no-store');
    response.headers.set('x-robots-tag', 'noindex');
  }
  return response;
});
