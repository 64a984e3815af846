import type { Attributes } from 'shelfline';
import { type ImageHost, ImageHosts } from 'shelfline/contracts';
import { type Findings, wholeFile } from '../findings.ts';
import type { ImportContext } from '../scope.ts';
import type { Plan } from './to-save.ts';

/** An import's dealings with the domain that hosts pictures, if there is one. */
export class Images {
  #host: ImageHost | undefined;
  readonly #copies: boolean;

  private constructor(host: ImageHost | undefined, copies: boolean) {
    this.#host = host;
    this.#copies = copies;
  }

  static async of(context: ImportContext, copies: boolean, findings: Findings): Promise<Images> {
    const [host] = await context.gather(ImageHosts, {});
    if (copies && !host) findings.warn(wholeFile, 'No enabled domain hosts pictures, so none are copied');
    return new Images(host, copies);
  }

  /** Drops what the host has cached, so that a rehearsed batch records every read that it depends on. */
  async forget(context: ImportContext): Promise<void> {
    [this.#host] = await context.gather(ImageHosts, {});
  }

  /** It comes before any comparison with the store, so that a picture that was copied counts as unchanged. */
  async localize(type: string, records: readonly Attributes[]): Promise<void> {
    await this.#host?.localize(type, records);
  }

  /** Stored images are mapped too, so that one that is not relinked yet still matches the file's, and keeps its alt. */
  async localizePlans(plans: readonly Plan[]): Promise<void> {
    if (!this.#host) return;
    const stored = plans.flatMap((plan) => plan.stored ?? []);
    const galleries = stored.map(({ images }) => ({ images }));
    await this.localize('products', [...plans.map(({ draft }) => draft.fields), ...galleries]);
    for (const [index, product] of stored.entries()) Object.assign(product, galleries[index]);
    await this.localize('variants', [
      ...plans.flatMap(({ draft }) => draft.variants.map(({ fields }) => fields)),
      ...stored.flatMap(({ variants }) => variants),
    ]);
  }

  async saved(type: string, records: readonly { readonly id: string }[]): Promise<void> {
    if (this.#copies)
      await this.#host?.copyLater(
        type,
        records.map(({ id }) => id),
      );
  }
}
