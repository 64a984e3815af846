import { Seo, Slug } from 'shelfline/contracts';
import type { z } from 'zod';
import { plainTable } from '../formats/plain-headers.ts';
import { shopifyHeaders } from '../formats/shopify-headers.ts';
import { plainPriceHeaders, wooHeaders } from '../formats/woocommerce-headers.ts';
import { Columns, fieldNamed, type HeaderTable } from '../reading/columns.ts';
import { limits } from '../reading/limits.ts';

/** A built-in field that an attached one can stand in for, in another locale or currency. */
interface Base {
  /** As `standsFor` names it. */
  readonly path: string;
  /** What the formats call it. */
  readonly fields: readonly string[];
  readonly variesBy: 'locale' | 'currency';
  readonly limit?: z.ZodType;
}

const bases: readonly Base[] = [
  { path: 'name', fields: ['name', 'title'], variesBy: 'locale', limit: limits.name },
  { path: 'slug', fields: ['slug', 'handle'], variesBy: 'locale', limit: Slug },
  { path: 'summary', fields: ['summary', 'shortDescription'], variesBy: 'locale' },
  { path: 'description', fields: ['description'], variesBy: 'locale' },
  { path: 'seo.title', fields: ['seoTitle'], variesBy: 'locale', limit: Seo.shape.title },
  { path: 'seo.description', fields: ['seoDescription'], variesBy: 'locale', limit: Seo.shape.description },
  { path: 'price', fields: ['price', 'regularPrice'], variesBy: 'currency' },
  { path: 'compareAtPrice', fields: ['compareAtPrice'], variesBy: 'currency' },
  { path: 'sale.price', fields: ['salePrice'], variesBy: 'currency' },
  { path: 'sale.startsAt', fields: ['saleStarts'], variesBy: 'currency' },
  { path: 'sale.endsAt', fields: ['saleEnds'], variesBy: 'currency' },
];

export const limitOf = (path: string | undefined) => bases.find((base) => base.path === path)?.limit;

/** Parts `Title (de)` into `Title` and `de`. */
export function splitStandIn(header: string): { name: string; value: string } | undefined {
  const [, name, value] = /^(.+)\( ?([a-z][\w-]{1,34}) ?\)$/i.exec(header.trim()) ?? [];
  return name && value ? { name: name.trim(), value: value.replaceAll('_', '-') } : undefined;
}

/** The field that goes by this header in any format. */
export function baseNamed(name: string): Base | undefined {
  const header = { number: 1, cells: [name] };
  const isIn = (table: HeaderTable) => {
    const [columns, named] = [new Columns(header, table), fieldNamed(name, table)];
    return bases.find(({ fields }) => fields.some((field) => field === named || columns.has(field)));
  };
  return (
    bases.find(({ path }) => path.toLowerCase() === name.toLowerCase()) ??
    isIn(plainTable(header)) ??
    isIn(shopifyHeaders) ??
    isIn(plainPriceHeaders) ??
    isIn(wooHeaders(header))
  );
}

function isLanguage(tag: string): boolean {
  const [, language] = /^([a-z]{2})(-[a-z\d]{2,4})*$/i.exec(tag) ?? [];
  return Boolean(language && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language));
}

/** For a column such as `name (es)` that no field takes: which setting would give it one. `known` needs none. */
export function adviceOn(header: string, known: readonly string[]): string | undefined {
  const { name, value } = splitStandIn(header) ?? {};
  if (!name || !value || known.some((one) => one.toLowerCase() === value.toLowerCase())) return undefined;
  const code = value.toUpperCase();
  const variesBy = baseNamed(name)?.variesBy ?? (name.includes('.') ? 'locale' : undefined);
  if (variesBy === 'currency' && Intl.supportedValuesOf('currency').includes(code))
    return `The shop has no currency ${code}. Add it to SHELFLINE_CURRENCIES, and this column gives prices in it`;
  if (variesBy === 'locale' && isLanguage(value))
    return `The shop has no locale ${value}. Add it to SHELFLINE_LOCALES, and this column gives texts in it`;
  return undefined;
}
