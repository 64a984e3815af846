import type { Media } from 'shelfline/contracts';
import { lens } from '../scope.ts';
import { withOrigin } from '../urls.ts';

type Links = Partial<Pick<Media, 'url' | 'srcset'>>;

const linksAt = ({ url, srcset }: Links, origin: string): Links => ({
  ...(url && { url: withOrigin(url, origin) }),
  ...(srcset && { srcset: withOrigin(srcset, origin) }),
});

export const giveAbsoluteUrls = lens({
  appliesTo: (_shape, type) => type === 'media',
  run({ records, origin }) {
    for (const record of records as readonly Partial<Media>[]) {
      Object.assign(record, linksAt(record, origin));
      if (!record.crops) continue;
      const crops = Object.entries(record.crops);
      record.crops = Object.fromEntries(crops.map(([ratio, crop]) => [ratio, { ...crop, ...linksAt(crop, origin) }]));
    }
  },
});
