import { normalHeader } from '../../reading/columns.ts';
import type { RawRow } from '../../reading/csv.ts';
import { bigcommerce } from './bigcommerce.ts';
import type { Dialect } from './dialect.ts';
import { magento } from './magento.ts';
import { squarespace } from './squarespace.ts';
import { wix } from './wix.ts';

/** `product_online`, `productOnline` and `Product Online` are one header. */
const squeezed = (header: string) => normalHeader(header).replace(/[ _-]/g, '');

/** The shop whose export this is, with its headers as the file spells them. */
export function dialectOf(header: RawRow): Dialect | undefined {
  const present = new Map(header.cells.map((cell) => [squeezed(cell), cell]));
  const has = (name: string) => present.has(squeezed(name));
  if (has('record') && has('slug')) return undefined;
  const dialect = [wix, magento, bigcommerce, squarespace].find(({ recognises }) => recognises(has));
  if (!dialect) return undefined;
  const spelt = (name: string) => present.get(squeezed(name.replace('#', '1')))?.replace('1', '#') ?? name;
  const headers = Object.entries(dialect.headers).map(([field, names]) => [field, names.map(spelt)]);
  return { ...dialect, headers: Object.fromEntries(headers) };
}
