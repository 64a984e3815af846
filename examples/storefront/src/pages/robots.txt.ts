import { absolute } from '~/lib/visit.ts';

export const GET = () =>
  new Response(`User-agent: *\nDisallow: /*?*option.\nDisallow: /*?*sort=\n\nSitemap: ${absolute('/sitemap.xml')}\n`);
