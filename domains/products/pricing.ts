/** A variant's regular price and its sale, in minor units. */
export interface Pricing {
  readonly price: number | null;
  readonly salePrice?: number | null;
  readonly saleStartsAt?: string | null;
  readonly saleEndsAt?: string | null;
}

/** A sale price that is no lower than the regular one never applies. */
export const hasSale = ({ price, salePrice }: Pricing): boolean =>
  price !== null && typeof salePrice === 'number' && salePrice < price;

export function saleRuns(pricing: Pricing, now: string): boolean {
  const { saleStartsAt: start, saleEndsAt: end } = pricing;
  return hasSale(pricing) && (!start || start <= now) && (!end || now < end);
}

/** What a shopper pays. */
export const priceAt = (pricing: Pricing, now: string): number | null =>
  saleRuns(pricing, now) ? (pricing.salePrice ?? null) : pricing.price;

/** The first moment after `now` at which the price changes by itself. */
export function nextPriceChange(pricing: Pricing, now: string): string | null {
  if (!hasSale(pricing)) return null;
  return [pricing.saleStartsAt, pricing.saleEndsAt].find((moment) => moment && moment > now) ?? null;
}

export function priceRange(pricings: readonly Pricing[], now: string): { min: number | null; max: number | null } {
  let min: number | null = null;
  let max: number | null = null;
  for (const pricing of pricings) {
    const price = priceAt(pricing, now);
    if (price === null) continue;
    if (min === null || price < min) min = price;
    if (max === null || price > max) max = price;
  }
  return { min, max };
}

/** The few pricings that have the same `priceRange` as all of these, at any time. */
export function condense(pricings: readonly Pricing[]): Pricing[] {
  const sales = new Map<string, Pricing>();
  for (const { price, salePrice, saleStartsAt, saleEndsAt } of pricings.filter(hasSale)) {
    sales.set(`${price} ${salePrice} ${saleStartsAt} ${saleEndsAt}`, { price, salePrice, saleStartsAt, saleEndsAt });
  }
  const { min, max } = priceRange(
    pricings.filter((pricing) => !hasSale(pricing)),
    '',
  );
  return [...(min === null ? [] : [{ price: min }]), ...(max === min ? [] : [{ price: max }]), ...sales.values()];
}
