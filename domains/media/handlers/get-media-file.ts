import { GetMediaFile, notFound } from 'shelfline/contracts';
import { contentTypeOf } from '../pictures/formats.ts';
import { isRenditionName, nameOf, planFor } from '../pictures/plans.ts';
import { handle } from '../scope.ts';
import { fileUrl } from '../urls.ts';

export const getMediaFile = handle(GetMediaFile, async ({ hash, name, isCached }, context) => {
  const { library, renditions, settings } = context;
  const picture = await library.byHash(hash);
  if (!picture) throw notFound(`There is no picture ${hash}`);
  const plan = planFor(name, picture, settings);
  const file = { kind: 'file', contentType: contentTypeOf(name) } as const;

  if (plan && !plan.isMoved) {
    if (isCached) return { kind: 'unchanged' } as const;
    return { ...file, ...((await renditions.stored(hash, nameOf(plan))) ?? (await renditions.make(picture, plan))) };
  }

  // Pages may still name what was made under other settings, or around another focal point.
  const earlier = isRenditionName(name) && (await renditions.stored(hash, name));
  if (earlier) return { ...file, ...earlier };
  if (plan) return { kind: 'moved', url: fileUrl('', hash, nameOf(plan)) } as const;
  throw notFound(`The picture has no rendition "${name}". Use a URL from its record`);
});
