import {
  type CreateVariant,
  notFound,
  type ParsedInputOf,
  type UpdateVariant,
  type Variant,
} from 'shelfline/contracts';
import type { WriteContext } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { moveVariant, openProduct, openVariant, type ProductEdit, startVariant, type VariantEdit } from './edit.ts';
import { saveEdits } from './save-edits.ts';
import { changeVariant } from './variant-rules.ts';

interface Opened {
  readonly product: ProductEdit;
  /** Its live variants, in the order that the writes so far have left them. */
  readonly order: VariantEdit[];
}

/** Any number of writes to different variants, with the outcome of one after another. Each product is opened and saved once. */
export class VariantWrites {
  readonly #context: WriteContext;
  readonly #products = new Map<string, Opened>();
  readonly #variants = new Map<string, VariantEdit>();

  constructor(context: WriteContext) {
    this.#context = context;
  }

  async create({ productId, ...fields }: ParsedInputOf<typeof CreateVariant>): Promise<VariantEdit> {
    const owner = await this.#owner(productId);
    const variant = startVariant(owner.product, this.#context.now());
    changeVariant(variant, fields, this.#context);
    owner.order.splice(fields.position ?? owner.order.length, 0, variant);
    return variant;
  }

  async update({ id, productId, ...fields }: ParsedInputOf<typeof UpdateVariant>): Promise<VariantEdit> {
    const { variant, from } = await this.#open(id);
    changeVariant(variant, fields, this.#context);
    const to = productId === undefined ? from : await this.#owner(productId);
    if (to !== from) moveVariant(variant, to.product);
    if (to !== from || fields.position !== undefined) {
      from.order.splice(from.order.indexOf(variant), 1);
      to.order.splice(fields.position ?? to.order.length, 0, variant);
    }
    return variant;
  }

  async delete(id: string): Promise<VariantEdit> {
    const { variant, from } = await this.#open(id);
    variant.row.deletedAt = this.#context.now();
    // A variant that is restored goes back to the place that it left.
    variant.row.position = from.order.indexOf(variant);
    from.order.splice(variant.row.position, 1);
    return variant;
  }

  /** Saves all, and returns a function that shows a variant as it was saved. */
  async save(): Promise<(variant: VariantEdit) => Variant> {
    const opened = [...this.#products.values()];
    for (const { order } of opened) {
      for (const [position, variant] of order.entries()) if (variant.movesTo !== undefined) variant.movesTo = position;
    }
    await saveEdits(
      opened.map(({ product }) => product),
      this.#context,
    );
    const show = showVariants(this.#context);
    return ({ row }) => show(row);
  }

  async #owner(id: string): Promise<Opened> {
    return this.#products.get(id) ?? this.#keep(await openProduct(id, this.#context, 'productId'));
  }

  async #open(id: string): Promise<{ variant: VariantEdit; from: Opened }> {
    if (!this.#variants.has(id)) this.#keep((await openVariant(id, this.#context)).product);
    const variant = this.#variants.get(id);
    if (!variant) throw notFound(`There is no variant ${id}`);
    return { variant, from: await this.#owner(variant.row.productId) };
  }

  #keep(product: ProductEdit): Opened {
    const opened = { product, order: [...product.variants] };
    this.#products.set(product.row.id, opened);
    for (const variant of product.variants) this.#variants.set(variant.row.id, variant);
    return opened;
  }
}
