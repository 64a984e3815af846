import { Failure } from 'shelfline/contracts';
import type { Reading } from '../drafts.ts';
import { type Place, quotedUpTo } from '../findings.ts';

const namedPerCell = 5;

/** Reports what the sanitiser will refuse or remove when the product is saved. */
export function checkHtml(
  html: string,
  place: Place,
  { sanitizer, findings }: Pick<Reading, 'sanitizer' | 'findings'>,
): void {
  try {
    const kinds = Map.groupBy(sanitizer.removals(html), ({ element }) =>
      element === 'iframe'
        ? 'A frame is removed unless it is over https from a host in SHELFLINE_EMBED_HOSTS'
        : 'It is not allowed in HTML, and is removed',
    );
    for (const [message, removals] of kinds) {
      const names = [
        ...new Set(removals.map(({ element, url }) => `<${element}>${url ? ` ${quotedUpTo(150, url)}` : ''}`)),
      ];
      const shown = names.length > namedPerCell ? [...names.slice(0, namedPerCell), '…'] : names;
      findings.warn(place, message, shown.join(', '));
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    findings.error(place, error.message);
  }
}
