import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Attachments, type Records, setField, valueOfField } from 'shelfline';
import { Failure, type ResultOf, type SaveProducts } from 'shelfline/contracts';
import type { Owner } from '../attached/fields.ts';
import type { AttachedCell } from '../drafts.ts';
import { type Findings, UnreadableFile } from '../findings.ts';
import type { ImportContext } from '../scope.ts';
import type { Images } from './images.ts';
import { orderSlugChanges } from './slug-order.ts';
import type { Tally } from './tally.ts';
import type { Plan } from './to-save.ts';

export type CellsById = Map<string, readonly AttachedCell[]>;
type Stores = Pick<ImportContext, 'attachments' | 'records'>;
type Saved = ResultOf<typeof SaveProducts>[number];

const slugsPerWrite = 500;

const isSlug = ({ standsFor }: AttachedCell) => standsFor?.field === 'slug';

/** Writes the attached fields of records that have just been saved. */
export class AttachedSaver {
  readonly #attachments: Attachments;
  readonly #records: Records;
  /** Slugs in other locales. They wait for the end of the file, since one may be free only once a later row is saved. */
  readonly #slugs = new Map<Owner, CellsById>();
  readonly #tallies: Readonly<Record<Owner, Tally>>;
  readonly #findings: Findings;
  readonly #images: Images;

  constructor(
    { attachments, records }: Stores,
    tallies: Readonly<Record<Owner, Tally>>,
    findings: Findings,
    images: Images,
  ) {
    this.#images = images;
    this.#attachments = attachments;
    this.#records = records;
    this.#tallies = tallies;
    this.#findings = findings;
  }

  /** Says which saved product or variant each of the plans' cells belongs to. */
  cellsOf(plans: readonly Plan[], results: readonly Saved[]): Record<'products' | 'variants', CellsById> {
    const [products, variants]: [CellsById, CellsById] = [new Map(), new Map()];
    for (const [index, { draft, stored }] of plans.entries()) {
      const saved = results[index];
      if (!draft.attached || !saved) continue;
      // Rows that are only about variants cannot clear their product's fields.
      products.set(
        saved.id,
        draft.attached.product.filter(({ value }) => value !== null || draft.role !== 'variant'),
      );

      const ids = new Map(draft.variants.map(({ place }, at) => [place.row, saved.variants[at]?.id]));
      const [sole, second] = stored?.variants ?? saved.variants;
      // A blank cell on a parent's row says nothing about its variant.
      const isFilled = draft.attached.variants.get(draft.place.row ?? 0)?.some(({ value }) => value !== null);
      const isAboutSole = draft.role === 'whole' || (draft.role === 'parent' && isFilled);
      if (ids.size === 0 && isAboutSole && !second) ids.set(draft.place.row, sole?.id);
      for (const [row, cells] of draft.attached.variants) {
        const id = ids.get(row);
        if (id) variants.set(id, cells);
        for (const { place, value } of id ? [] : cells) {
          if (value !== null)
            this.#findings.warn(
              place,
              "This is a variant's field, and the row is about no one variant, so the cell is left out",
            );
        }
      }
    }
    return { products, variants };
  }

  async save(owner: Owner, cellsById: CellsById): Promise<void> {
    const changing = await this.#withoutKept(owner, cellsById);
    const waiting = this.#slugs.get(owner) ?? new Map();
    for (const [id, cells] of changing) {
      if (!cells.some(isSlug)) continue;
      this.#slugs.set(owner, waiting.set(id, cells.filter(isSlug)));
      changing.set(
        id,
        cells.filter((cell) => !isSlug(cell)),
      );
    }
    await this.#write(owner, changing);
  }

  /** Call it once all records are saved. */
  async saveSlugs(): Promise<void> {
    for (const [owner, cellsById] of this.#slugs) {
      const changes = [];
      for (const some of inBatches([...cellsById.keys()]))
        changes.push(...(await this.#slugChanges(owner, some, cellsById)));
      const { parked, ordered } = orderSlugChanges(changes);
      const spare = (cell: AttachedCell) => ({ ...cell, value: randomUUID() });
      await this.#write(owner, new Map(parked.map(({ id, cells }) => [id, cells.map(spare)])));
      for (const some of inBatches(ordered))
        await this.#write(owner, new Map(some.map(({ id, cells }) => [id, cells])));
    }
  }

  async #slugChanges(owner: Owner, ids: readonly string[], cellsById: CellsById) {
    const fields = (await this.#attachments.fields(owner)).filter(({ standsFor }) => standsFor?.field === 'slug');
    const stored = await this.#attachments.load(owner, ids, (name) =>
      fields.some((field) => attributeOf(field) === name),
    );
    const own = new Map((await this.#records.byIds(owner, ids)).map(({ id, slug }) => [id, slug]));
    return ids.map((id) => {
      const cells = cellsById.get(id) ?? [];
      const held = [own.get(id), ...fields.map((field) => valueOfField(stored.get(id), field))]
        .filter(Boolean)
        .map(String);
      // A record that loses a slug falls back on one of its others.
      return { id, cells, holds: held, wants: cells.flatMap(({ value }) => (value === null ? held : String(value))) };
    });
  }

  async #write(owner: Owner, cellsById: CellsById): Promise<void> {
    const filled = [...cellsById].filter(([, cells]) => cells.length > 0);
    if (filled.length === 0) return;
    const values = new Map(filled.map(([id, cells]) => [id, attributesOf(cells)]));
    await this.#images.localize(owner, [...values.values()]);
    try {
      const changed = await this.#attachments.write(owner, values);
      for (const id of changed) this.#tallies[owner].add(id, 'updated');
    } catch (error) {
      throw atItsCell(error, cellsById);
    }
  }

  /**
   * Leaves out the cells that change nothing, which spares a command for each record. An export gives an empty list or
   * text as a blank cell, so such a cell leaves it as it is.
   */
  async #withoutKept(owner: Owner, cellsById: CellsById): Promise<CellsById> {
    const names = new Set([...cellsById.values()].flat().map(attributeOf));
    if (names.size === 0) return cellsById;
    const stored = await this.#attachments.load(owner, [...cellsById.keys()], (name) => names.has(name));
    function isKept(id: string, cell: AttachedCell): boolean {
      const value = valueOfField(stored.get(id), cell);
      return isDeepStrictEqual(cell.value, value) || (!cell.standsFor && cell.value === null && isEmpty(value));
    }
    return new Map([...cellsById].map(([id, cells]) => [id, cells.filter((cell) => !isKept(id, cell))]));
  }
}

const attributeOf = ({ name }: { readonly name: string }) => name.split('.')[0];

const inBatches = <Item>(items: readonly Item[]) =>
  Array.from({ length: Math.ceil(items.length / slugsPerWrite) }, (_, at) =>
    items.slice(at * slugsPerWrite, (at + 1) * slugsPerWrite),
  );

const isEmpty = (value: unknown) => value === '' || (Array.isArray(value) && value.length === 0);

function attributesOf(cells: readonly AttachedCell[]): Record<string, unknown> {
  const attributes = {};
  for (const cell of cells) setField(attributes, cell, cell.value);
  return attributes;
}

/** A rule that only the attaching domain knows has failed the transaction, so no row can be skipped. */
function atItsCell(error: unknown, cellsById: CellsById): unknown {
  const [problem] = error instanceof Failure && ['invalid', 'conflict'].includes(error.kind) ? error.problems : [];
  const [id, ...path] = problem?.path ?? [];
  const cells = cellsById.get(String(id)) ?? [];
  const cell = cells.find(({ name }) => `${path.join('.')}.`.startsWith(`${name}.`)) ?? cells[0];
  return problem && cell ? new UnreadableFile(problem.message, cell.place.row, cell.place.column) : error;
}
