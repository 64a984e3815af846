import { SHELFLINE_STOREFRONT_URL } from 'astro:env/server';
import type { APIContext } from 'astro';
import { connect, isRefusal } from './api.ts';
import { wordsIn } from './words.ts';

export const absolute = (path: string) => SHELFLINE_STOREFRONT_URL.replace(/\/$/, '') + path;

async function shopIn(firstSegment: string) {
  if (!/^[a-z]{2,3}(-[a-z\d]+)*$/i.test(firstSegment)) return connect().shop();
  return connect()
    .shop({ locale: firstSegment })
    .catch((error) => {
      if (isRefusal(error)) return connect().shop();
      throw error;
    });
}

function chooseCurrency({ url, cookies }: APIContext, offered: string[]) {
  const asked = offered.find((code) => code === url.searchParams.get('currency')?.toUpperCase());
  if (asked) cookies.set('currency', asked, { path: '/', maxAge: 365 * 86_400, sameSite: 'lax', httpOnly: true });
  return asked ?? offered.find((code) => code === cookies.get('currency')?.value);
}

/** What every page needs: the shop, and a client, words and formats in the visitor's language and currency. */
export async function startVisit(context: APIContext) {
  const [, firstSegment = ''] = context.url.pathname.split('/');
  const shop = await shopIn(firstSegment);
  const prefix = shop.locales.slice(1).includes(firstSegment) ? firstSegment : '';
  const locale = prefix || shop.locale;
  const currency = chooseCurrency(context, shop.currencies) ?? shop.currency;

  const money = new Intl.NumberFormat(locale, { style: 'currency', currency });
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: shop.timeZone });
  const path = (rest: string, inLocale = locale) => (inLocale === shop.locale ? rest : `/${inLocale}${rest}`);
  const pathTo = (section: Section, { slug }: { slug: string }, inLocale = locale) =>
    path(`/${section}/${encodeURIComponent(slug)}`, inLocale);

  return {
    shop,
    prefix,
    locale,
    currency,
    // A shop that offers no choice takes no such parameter.
    api: connect({
      locale: shop.locales.length > 1 ? locale : undefined,
      currency: shop.currencies.length > 1 ? currency : undefined,
    }),
    /** For the read of the one record that a preview link shows. */
    preview: { preview: context.url.searchParams.get('preview') ?? undefined },
    t: wordsIn(locale),
    money: (amount: string) => money.format(Number(amount)),
    date: (instant: string) => dates.format(new Date(instant)),
    path,
    pathTo,
    /** A record's path in each locale. */
    pathsOf: (section: Section, record: { slug: string; slugs?: Record<string, string> }) => (inLocale: string) =>
      pathTo(section, { slug: record.slugs?.[inLocale] ?? record.slug }, inLocale),
  };
}

type Section = 'products' | 'categories' | 'blog';
export type Visit = Awaited<ReturnType<typeof startVisit>>;
