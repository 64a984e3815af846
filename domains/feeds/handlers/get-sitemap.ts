import { GetSitemap } from 'shelfline/contracts';
import { openFeed } from '../feed.ts';
import { writeSitemap } from '../formats/sitemap.ts';
import { handle } from '../scope.ts';

export const getSitemap = handle(GetSitemap, ({ part, held }, context) =>
  openFeed(`sitemap ${part ?? ''}`, { held }, context, (source) => writeSitemap(part, source)),
);
