import { GetCategoriesByIds, type ImportReport, type RecordChange } from 'shelfline/contracts';
import type { ImportContext } from './scope.ts';

const bounds = { records: 100, fields: 40, characters: 200, lead: 40 };

function textOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  const members = Object.entries(value).filter(([, member]) => member !== null);
  return members.map(([name, member]) => `${name}: ${textOf(member)}`).join('; ');
}

/** Of a long text, the part where it starts to differ from the other. */
function excerpt(text: string, other = ''): string {
  if (text.length <= bounds.characters) return text;
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const start = Math.max(0, same - bounds.lead);
  const end = start + bounds.characters;
  return `${start > 0 ? '…' : ''}${text.slice(start, end).toWellFormed()}${end < text.length ? '…' : ''}`;
}

/** Gathers what an import changes in stored records from the events that it is shown. */
export class Preview {
  readonly #context: ImportContext;
  readonly #created = new Set<string>();
  /** A rehearsal's new categories are not in the store. */
  readonly #newCategories = new Map<string, string>();
  readonly #listed = new Map<string, RecordChange>();
  readonly #omitted = new Set<string>();

  constructor(context: ImportContext) {
    this.#context = context;
  }

  readonly see = (change: RecordChange, event: string): void => {
    if (!/created$/i.test(event)) {
      this.#add(change);
      return;
    }
    this.#created.add(change.id);
    if (change.type === 'categories') this.#newCategories.set(change.id, change.label);
  };

  async changes(): Promise<ImportReport['changes']> {
    const records = [];
    for (const { type, label, changes } of this.#listed.values()) {
      const fields = [];
      for (const [field, change] of Object.entries(changes).slice(0, bounds.fields)) {
        const [from, to] = [await this.#text(field, change.from), await this.#text(field, change.to)];
        if (from !== to) fields.push({ field, from: excerpt(from, to) || null, to: excerpt(to, from) || null });
      }
      if (fields.length > 0) records.push({ type, label: excerpt(label), fields });
    }
    return records.length + this.#omitted.size > 0 ? { records, omitted: this.#omitted.size } : undefined;
  }

  #add(change: RecordChange): void {
    const { id } = change;
    if (this.#created.has(id)) return;
    const earlier = this.#listed.get(id);
    if (!earlier && this.#listed.size === bounds.records) return void this.#omitted.add(id);
    const merged = { ...earlier?.changes };
    for (const [field, { from, to }] of Object.entries(change.changes))
      merged[field] = { from: merged[field] ? merged[field].from : from, to };
    this.#listed.set(id, { ...change, changes: merged });
  }

  async #text(field: string, value: unknown): Promise<string> {
    if (field !== 'categoryIds' || !Array.isArray(value)) return textOf(value);
    const categories = await this.#context.query(GetCategoriesByIds, { ids: value });
    return textOf(
      value.map((id) => categories.find((category) => category.id === id)?.name ?? this.#newCategories.get(id) ?? id),
    );
  }
}
