import { z } from 'zod';

export const Id = z.guid('Must be a UUID').toLowerCase();

/** A moment, always written back as ISO 8601 in UTC with milliseconds, so that text order is time order. */
export const Instant = z.iso
  .datetime({ offset: true, abort: true, error: 'Must be an ISO 8601 time with a zone, such as 2030-01-31T09:00:00Z' })
  .overwrite((text) => new Date(text).toISOString())
  .refine((text) => /^\d{4}-/.test(text), 'Must be between the years 0 and 9999');

export const maxSlugLength = 255;

/** Lowercase comes first, because it can make a text longer, and let a letter combine with its accent. */
export const Slug = z
  .string()
  .toLowerCase()
  .normalize('NFC')
  .max(maxSlugLength)
  .regex(/^[\p{L}\p{M}\p{N}_-]+$/u, 'Must hold only letters, digits, hyphens and underscores');

/** A slug that is looked up, not stored: any text will do, and may find nothing. */
export const SlugLookup = z.string().toLowerCase().normalize('NFC').max(2000);

/** What a reader typed into a search box. Every character is text; an empty query filters nothing. */
export const SearchQuery = z.string().trim().max(200);

/** A filter that any of several values passes. Each text is split at its commas, unless it is a value as it stands. */
export const AnyOf = z
  .union([z.string().max(10_000), z.array(z.string().max(10_000)).max(100)])
  .meta({ repeats: true });

/** One line of text, trimmed and not empty. */
export const line = (maxLength: number) => z.string().trim().min(1, 'Must not be empty').max(maxLength);

const oneLineRule = 'Must be one line, with no control characters';
const hasNoControls = (text: string) => !/[\p{Cc}\u2028\u2029]/u.test(text);

/** Refuses line breaks, tabs and other control characters in a text, such as a name. */
export const oneLine = (text: z.ZodString) => text.refine(hasNoControls, oneLineRule);

const shownOnly = { readOnly: true, description: 'Given for a picture that the shop hosts. It is ignored in a write.' };

/** Only `url` and `alt` are stored. The rest is accepted so that a fetched record can be sent back. */
export const Image = z
  .strictObject({
    url: line(4000).refine((url) => !/^(?!https?:)[^/?#]*:/i.test(url), 'Must be an http, https or relative URL'),
    alt: z.string().max(2000).nullable().default(null),
    width: z.int().optional().meta(shownOnly),
    height: z.int().optional().meta(shownOnly),
    srcset: z.string().optional().meta(shownOnly),
    placeholder: z.string().optional().meta(shownOnly),
  })
  .overwrite(({ url, alt }) => ({ url, alt }));
export type Image = z.output<typeof Image>;

/** What a search engine shows of a page, where that should differ from the record's own name and text. */
export const Seo = z
  .strictObject({ title: z.string().trim().max(1000).nullable(), description: z.string().trim().max(5000).nullable() })
  .meta({ widget: 'seo' });
export type Seo = z.output<typeof Seo>;

/** A part that is left out keeps its value. Null clears both. */
export const SeoInput = Seo.partial().meta({ widget: 'seo' }).nullable();

const maxHtmlLength = 500_000;
const fitsAsHtml = (html: string) =>
  html.length <= maxHtmlLength || html.replace(/&(amp|lt|gt|quot);/g, '&').length <= maxHtmlLength;

/** A page of HTML. The domain that stores it sanitises it. An escape counts as one character, so escaping adds none. */
export const Html = z
  .string()
  .refine(fitsAsHtml, `Is too long: the limit is ${maxHtmlLength} characters`)
  .meta({ widget: 'html', maxLength: maxHtmlLength });

/** The fields that every record has. */
export const recordFields = { id: Id, createdAt: Instant, updatedAt: Instant };

export const ById = z.strictObject({ id: Id });
export const ByIds = z.strictObject({ ids: z.array(Id).max(100_000) });
export const BySlug = z.strictObject({ slug: SlugLookup });
