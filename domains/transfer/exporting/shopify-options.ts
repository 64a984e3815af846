import type { StoredVariant } from '../drafts.ts';

const maxOptions = 3;

/** Shopify wants three options at most, a value for each on every variant, and no two variants alike. */
export function shopifyOptions(variants: readonly StoredVariant[], omit: (message: string) => void) {
  const names = [...new Set(variants.flatMap(({ options }) => Object.keys(options)))];
  if (names.length === 0 && variants.length <= 1) return { names: ['Title'], values: [['Default Title']] };

  const joinedFromLast = (parts: string[]) =>
    parts.length > maxOptions ? [...parts.slice(0, maxOptions - 1), parts.slice(maxOptions - 1).join(' / ')] : parts;
  const chosen = variants.map((variant) => {
    const own = new Map(Object.entries(variant.options));
    return names.map((name) => own.get(name)?.trim());
  });
  if (names.length > maxOptions) omit('Shopify has three options, so further ones are joined to the third');
  if (chosen.flat().some((value) => !value)) omit('Shopify needs a value for every option, so a missing one is "Any"');

  const seen = new Set<string>();
  let alike = names.length === 0;
  const values = variants.map(({ sku }, index) => {
    const own =
      names.length > 0 ? joinedFromLast(chosen[index]?.map((value) => value || 'Any') ?? []) : [sku ?? 'Variant'];
    const last = own.at(-1);
    for (let turn = 2; seen.has(JSON.stringify(own).toLowerCase()); turn++) {
      own[own.length - 1] = `${last} (${turn})`;
      alike = true;
    }
    seen.add(JSON.stringify(own).toLowerCase());
    return own;
  });
  if (alike) omit('Shopify needs options that tell variants apart, so alike ones get their SKU or a number');
  return { names: names.length > 0 ? joinedFromLast(names) : ['Title'], values };
}
