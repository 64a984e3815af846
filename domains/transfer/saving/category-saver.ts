import { isDeepStrictEqual } from 'node:util';
import { plainSpelling, revisedSeo } from 'shelfline';
import {
  type Category,
  EnsureCategoryPaths,
  GetCategoriesByIds,
  ListCategories,
  UpdateCategory,
} from 'shelfline/contracts';
import type { CategoryDraft, CategoryLevel, CategoryPath } from '../drafts.ts';
import { type Findings, quoted } from '../findings.ts';
import type { ImportContext } from '../scope.ts';
import type { AttachedSaver } from './attached-saver.ts';
import type { CategoryPlan } from './category-plan.ts';
import type { Images } from './images.ts';
import type { Tally } from './tally.ts';

const pathsPerCommand = 5000;

const inFull = (level: CategoryLevel) => (typeof level === 'string' ? { name: level, turn: 1 } : level);
const levelKey = ({ name, turn }: ReturnType<typeof inFull>) => `${plainSpelling(name)}\0${turn}\0`;
export const keyOf = (path: CategoryPath) => path.map((level) => levelKey(inFull(level))).join('');
const positionOf = ({ position = Number.MAX_SAFE_INTEGER }: CategoryDraft) => position;

/** Finds or creates a file's categories, asking for each path once. */
export class CategorySaver {
  readonly #context: ImportContext;
  readonly #tally: Tally;
  readonly #attached: AttachedSaver;
  readonly #images: Images;
  readonly #ids = new Map<string, string | undefined>();
  readonly #listed = new Map<string, CategoryDraft>();
  #newIds: ReadonlyMap<string, string> = new Map();
  #plan: CategoryPlan | undefined;

  constructor(context: ImportContext, tally: Tally, attached: AttachedSaver, images: Images) {
    this.#images = images;
    this.#attached = attached;
    this.#context = context;
    this.#tally = tally;
  }

  /** For a rehearsal: from here on it creates nothing, and adds to the plan instead. */
  planIn(plan: CategoryPlan): void {
    this.#plan = plan;
    this.follow(plan.ids);
  }

  /** New categories get these ids, by the keys of their paths. */
  follow(ids: ReadonlyMap<string, string>): void {
    this.#newIds = ids;
  }

  async ensure(wanted: readonly CategoryPath[]): Promise<void> {
    const byKey = [...new Map(wanted.map((path) => [keyOf(path), path]))];
    const unknown = byKey.filter(([key]) => !this.#ids.has(key));
    while (unknown.length > 0) {
      const some = unknown.splice(0, pathsPerCommand);
      const input = { paths: some.map(([, path]) => this.#described(path)) };
      const { paths, createdIds } = await (this.#plan?.foresee(input) ??
        this.#context.command(EnsureCategoryPaths, input));
      const created = new Set(createdIds);
      for (const [index, [key, path]] of some.entries()) {
        const ids = paths[index] ?? [];
        this.#ids.set(key, ids.at(-1));
        for (const [depth, id] of ids.entries())
          if (created.has(id)) this.#plan?.ids.set(keyOf(path.slice(0, depth + 1)), id);
      }
      for (const id of createdIds) this.#tally.add(id, 'created');
      for (const id of paths.flat()) this.#tally.add(id, 'unchanged');
    }
    this.#plan?.expect(byKey.map(([key, path]) => [path, this.#ids.get(key)]));
  }

  /** The last category of each path, once `ensure` has seen them. */
  idsOf(paths: readonly CategoryPath[]): string[] {
    return [...new Set(paths.flatMap((path) => this.#ids.get(keyOf(path)) ?? []))];
  }

  /** Saves the categories that have rows of their own, with their fields and their order. */
  async save(drafts: readonly CategoryDraft[], findings: Findings): Promise<void> {
    await this.#images.localize(
      'categories',
      drafts.map(({ fields }) => fields),
    );
    for (const draft of drafts) {
      const earlier = this.#listed.get(keyOf(draft.path));
      if (earlier)
        findings.error(
          { ...draft.place, column: null },
          `Row ${earlier.place.row} is this category too. Write a second of one name as "Name [2]"`,
        );
      else this.#listed.set(keyOf(draft.path), draft);
    }
    const ordered = [...this.#listed.values()].sort(
      (a, b) => a.path.length - b.path.length || positionOf(a) - positionOf(b),
    );
    await this.ensure(ordered.map(({ path }) => path));

    const byId = new Map(ordered.map((draft) => [this.#ids.get(keyOf(draft.path)) ?? '', draft]));
    const stored = await this.#context.query(GetCategoriesByIds, { ids: [...byId.keys()] });
    for (const category of stored) {
      const draft = byId.get(category.id);
      if (draft) await this.#update(category, draft, findings);
    }
    await this.#images.saved('categories', stored);
    await this.#attached.save('categories', new Map(stored.map(({ id }) => [id, byId.get(id)?.attached ?? []])));
    const placed = stored.filter(({ id }) => byId.get(id)?.position !== undefined);
    for (const siblings of Map.groupBy(placed, ({ parentId }) => parentId).values()) await this.#arrange(siblings);
  }

  #described(path: CategoryPath) {
    let key = '';
    return path.map(inFull).map((level) => {
      key += levelKey(level);
      return { ...level, ...this.#listed.get(key)?.fields, newId: this.#newIds.get(key) };
    });
  }

  async #update(category: Category, { place, fields }: CategoryDraft, findings: Findings): Promise<void> {
    let { slug = category.slug, description = category.description, icon = category.icon } = fields;
    if (slug !== category.slug && (await this.#context.query(ListCategories, { slug })).total > 0) {
      findings.warn(place, 'Another category has this slug', `${quoted(category.name)} has ${quoted(category.slug)}`);
      slug = category.slug;
    }
    const image = fields.image === undefined ? category.image : fields.image && { alt: null, ...fields.image };
    const wanted = { slug, description, icon, image, seo: revisedSeo(fields.seo, category.seo) };
    if (isDeepStrictEqual({ ...category, ...wanted }, { ...category })) return;
    const { updatedAt } = await this.#context.command(UpdateCategory, { id: category.id, ...wanted });
    if (updatedAt !== category.updatedAt) this.#tally.add(category.id, 'updated');
  }

  /** Only their order counts, since the store may have siblings between them that the file lacks. */
  async #arrange(siblings: readonly Category[]): Promise<void> {
    if (siblings.every(({ position }, index) => position > (siblings[index - 1]?.position ?? -1))) return;
    const first = Math.min(...siblings.map(({ position }) => position));
    for (const [index, { id, position }] of siblings.entries()) {
      await this.#context.command(UpdateCategory, { id, position: first + index });
      if (position !== first + index) this.#tally.add(id, 'updated');
    }
  }
}
