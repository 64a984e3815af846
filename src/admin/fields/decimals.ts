import type { Locale } from 'shelfline/contracts';

/** "1,800" is nearly two to some people, and nearly two thousand to others. */
const isAmbiguous = (text: string) => /^-?[1-9]\d{0,2},\d{3}$/.test(text);

/** The number with a point and no grouping, or undefined where the text does not plainly say one. In a currency without `decimals`, a comma can only group. */
export function readDecimal(typed: string, decimals?: number): string | undefined {
  const text = typed.trim();
  if (decimals === 0 && /^-?[1-9]\d{0,2}(,\d{3})+$/.test(text)) return text.replaceAll(',', '');
  if (isAmbiguous(text)) return undefined;
  if (/^-?\d{1,3}(,\d{3})+\.\d+$/.test(text)) return text.replaceAll(',', '');

  const [, sign, whole, fraction] = /^(-?)(\d*|\d{1,3}(?:\s\d{3})+)(?:[.,](\d*))?$/.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  return `${sign}${whole?.replace(/\s/g, '') || '0'}${fraction ? `.${fraction}` : ''}`;
}

/** Whether it is an amount that a currency with so many decimals can hold exactly. */
export const isAmount = (text: string, decimals: number) => new RegExp(`^\\d+(\\.\\d{0,${decimals}}0*)?$`).test(text);

export function writeDecimal(decimal: string, locale: Locale): string {
  const withComma = decimal.replace('.', ',');
  return locale === 'ru' && !isAmbiguous(withComma) ? withComma : decimal;
}
