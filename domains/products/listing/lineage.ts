import { type Category, GetCategoriesByIds } from 'shelfline/contracts';

export type AskForCategories = (query: typeof GetCategoriesByIds, input: { ids: string[] }) => Promise<Category[]>;

/** A category as a keyword: its id, and its depth, so that a parent comes before its child in a facet. */
interface Place {
  readonly value: string;
  readonly rank: number;
  readonly name: string;
  readonly parentId: string | null;
}

/** The part of the category tree that some products stand in. */
export class Lineage {
  readonly #query: AskForCategories;
  readonly #places = new Map<string | null, Place>();

  constructor(query: AskForCategories) {
    this.#query = query;
  }

  async learn(products: readonly { readonly categoryIds: readonly string[] }[]): Promise<void> {
    const unknown = (ids: readonly (string | null)[]) =>
      [...new Set(ids)].filter((id): id is string => id !== null && !this.#places.has(id));
    for (let ids = unknown(products.flatMap(({ categoryIds }) => categoryIds)); ids.length > 0; ) {
      const found = await this.#query(GetCategoriesByIds, { ids });
      // A deleted product may still name a deleted category.
      for (const id of ids) this.#places.set(id, { value: id, rank: 0, name: '', parentId: null });
      for (const { id, depth, name, parentId } of found)
        this.#places.set(id, { value: id, rank: depth, name, parentId });
      ids = unknown(found.map(({ parentId }) => parentId));
    }
  }

  /** These categories and all their ancestors, each once. */
  of(categoryIds: readonly string[]): Place[] {
    const reached = new Set<Place>();
    for (const id of categoryIds) {
      for (let place = this.#places.get(id); place && !reached.has(place); place = this.#places.get(place.parentId))
        reached.add(place);
    }
    return [...reached];
  }
}
