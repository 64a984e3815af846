import { type AttachedField, Instant, z } from 'shelfline/contracts';

const IsoDate = z.union([z.iso.date(), Instant]);
/** Longer texts are prose, which nobody filters by. */
const maxKeywordLength = 255;
const maxItems = 100;

/** Works out the kind of a new field. It is text unless every value is plainly of another kind. */
export class KindEvidence {
  isEmpty = true;
  #isList: boolean;
  readonly #all = { boolean: true, number: true, date: true, short: true };

  constructor(isList = false) {
    this.#isList = isList;
  }

  /** `items` is for a format that says where a cell's items end. */
  see(text: string, items?: readonly string[]): void {
    if (!text) return;
    const all = this.#all;
    this.isEmpty = false;
    this.#isList ||= items ? items.length > 1 : jsonList(text) !== undefined;
    all.boolean &&= /^(true|false)$/i.test(text);
    // A code such as 007 must stay as it is spelled.
    all.number &&= /^-?(0|[1-9]\d{0,10})(\.\d{1,4})?$/.test(text);
    all.date &&= IsoDate.safeParse(text).success;
    all.short &&=
      (items ?? [text]).every((item) => item.length <= maxKeywordLength) && (items?.length ?? 0) <= maxItems;
  }

  verdict(): Pick<AttachedField, 'kind' | 'filterable' | 'searchable'> {
    const plain = (['boolean', 'number', 'date'] as const).find((kind) => this.#all[kind]);
    const kind = this.#isList && this.#all.short ? 'list' : (plain ?? 'text');
    return { kind, filterable: this.#all.short, searchable: kind === 'text' || kind === 'list' };
  }
}

/** The items of a cell such as `["Wool","Silk"]`. */
export function jsonList(text: string): string[] | undefined {
  if (!/^\[\s*".*"\s*\]$/s.test(text)) return undefined;
  try {
    return z.array(z.string()).safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
