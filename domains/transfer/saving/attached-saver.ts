import { type Attachments, setField, valueOfField } from 'shelfline';
import { Failure, type ResultOf, type SaveProducts } from 'shelfline/contracts';
import type { Owner } from '../attached/fields.ts';
import type { AttachedCell } from '../drafts.ts';
import { type Findings, UnreadableFile } from '../findings.ts';
import type { Images } from './images.ts';
import type { Tally } from './tally.ts';
import type { Plan } from './to-save.ts';

type CellsById = Map<string, readonly AttachedCell[]>;
type Saved = ResultOf<typeof SaveProducts>[number];

/** Writes the attached fields of records that have just been saved. */
export class AttachedSaver {
  readonly #attachments: Attachments;
  readonly #tallies: Readonly<Record<Owner, Tally>>;
  readonly #findings: Findings;
  readonly #images: Images;

  constructor(attachments: Attachments, tallies: Readonly<Record<Owner, Tally>>, findings: Findings, images: Images) {
    this.#images = images;
    this.#attachments = attachments;
    this.#tallies = tallies;
    this.#findings = findings;
  }

  async saveProducts(plans: readonly Plan[], results: readonly Saved[]): Promise<void> {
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
      if (ids.size === 0 && draft.role === 'whole' && !second) ids.set(draft.place.row, sole?.id);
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
    await this.save('products', products);
    await this.save('variants', variants);
  }

  async save(owner: Owner, cellsById: CellsById): Promise<void> {
    const filled = [...(await this.#keepingEmpty(owner, cellsById))].filter(([, cells]) => cells.length > 0);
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

  /** An export gives an empty list or text as a blank cell, so such a cell leaves it as it is. */
  async #keepingEmpty(owner: Owner, cellsById: CellsById): Promise<CellsById> {
    const blanks = [...cellsById.values()].flat().filter(({ value }) => value === null);
    if (blanks.length === 0) return cellsById;
    const names = new Set(blanks.map(({ name }) => name.split('.')[0]));
    const stored = await this.#attachments.load(owner, [...cellsById.keys()], (name) => names.has(name));
    const isKept = (id: string, cell: AttachedCell) =>
      cell.value === null && isEmpty(valueOfField(stored.get(id) ?? {}, cell));
    return new Map([...cellsById].map(([id, cells]) => [id, cells.filter((cell) => !isKept(id, cell))]));
  }
}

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
