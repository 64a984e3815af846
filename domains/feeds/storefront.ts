import type { Shop } from 'shelfline';
import type { Settings } from './settings.ts';

export interface Page {
  readonly id: string;
  readonly slug: string;
}

const fill = (template: string, values: Readonly<Record<string, string>>) =>
  template.replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? '');

/** Where the storefront has its pages. */
export class Storefront {
  /** It has no slash at its end. */
  readonly url: string;
  readonly title: string;
  readonly paths: ReadonlyMap<string, string>;
  readonly #localePath: string;
  readonly #firstLocale: string | undefined;

  constructor({ storefrontUrl = '', title, ...settings }: Settings, shop: Shop) {
    this.url = storefrontUrl;
    this.title = title ?? new URL(storefrontUrl).hostname;
    this.paths = new Map([
      ['categories', settings.categoryPath],
      ['products', settings.productPath],
      ['posts', settings.postPath],
    ]);
    this.#localePath = settings.localePath;
    this.#firstLocale = shop.locales[0];
  }

  home(locale?: string): string {
    return this.#urlOf('/', locale);
  }

  page(type: string, { id, slug }: Page, locale?: string): string {
    return this.#urlOf(fill(this.paths.get(type) ?? '/', { id, slug: encodeURIComponent(slug) }), locale);
  }

  #urlOf(path: string, locale = this.#firstLocale): string {
    const local = locale && locale !== this.#firstLocale ? fill(this.#localePath, { locale, path }) : path;
    // Both templates may have a query.
    return new URL(this.url + local.replace(/(?<=\?.*)\?/g, '&')).href;
  }
}
