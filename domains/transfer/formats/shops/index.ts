import { normalHeader } from '../../reading/columns.ts';
import type { RawRow } from '../../reading/csv.ts';
import { bigcommerce } from './bigcommerce.ts';
import type { Dialect } from './dialect.ts';
import { magento } from './magento.ts';
import { squarespace } from './squarespace.ts';
import { wix } from './wix.ts';

export function dialectOf(header: RawRow): Dialect | undefined {
  const present = new Set(header.cells.map(normalHeader));
  if (present.has('record') && present.has('slug')) return undefined;
  return [wix, magento, bigcommerce, squarespace].find(({ recognises }) => recognises((name) => present.has(name)));
}
