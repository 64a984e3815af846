import { invalid, ListTexts, z } from 'shelfline/contracts';
import { type Entry, phraseEntries, phraseType, recordEntries } from '../progress/entries.ts';
import { idOfKey, masked, toText } from '../progress/ids.ts';
import { listableTypes, selectionOf } from '../progress/selection.ts';
import type { Slot, StateIndex } from '../progress/state-index.ts';
import { handle, type ReadContext } from '../scope.ts';

/** `key` is a record's id or a phrase's key, and `rank` is the place of a field and locale among all of its type. */
const Place = z.object({ type: z.string(), key: z.string(), rank: z.int() });
type Place = z.output<typeof Place>;
type Hit = Place & Slot;

function placeIn(cursor: string, types: readonly string[]): Place {
  try {
    const place = Place.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    if (types.includes(place.type)) return place;
  } catch {
    // It is refused below, like the cursor of another list.
  }
  throw invalid('Is not a cursor of this list. Start with an empty value, and follow links.next', 'page', 'after');
}

const cursorOf = ({ type, key, rank }: Place) => Buffer.from(JSON.stringify({ type, key, rank })).toString('base64url');

async function textsOf(hits: readonly Hit[], index: StateIndex, locales: readonly string[], context: ReadContext) {
  const entries: Entry[][] = [];
  for (const [type, some] of Map.groupBy(hits, (hit) => hit.type)) {
    const keys = [...new Set(some.map(({ key }) => key))];
    const sourceOf = (key: string) => index.source(idOfKey(key), listableTypes(context)) ?? [];
    entries.push(
      type === phraseType
        ? await phraseEntries(keys.flatMap(sourceOf), locales, context)
        : await recordEntries(type, await context.records.byIds(type, keys), locales, context),
    );
  }
  const texts = new Map(entries.flat().map((entry) => [toText(entry).id, toText(entry)]));
  return hits.flatMap(
    ({ type, key, field, locale }) => texts.get(masked(type === phraseType ? idOfKey(key) : key, field, locale)) ?? [],
  );
}

export const listTexts = handle(ListTexts, ({ page, ...filters }, context) =>
  context.readIn({}, async () => {
    const { types, locales, matches } = selectionOf(filters, context);
    const after = page.after ? placeIn(page.after, types) : undefined;
    const visible = new Map<string, string[]>();
    for (const type of types)
      visible.set(
        type,
        (await context.fields.all(type)).map(({ name }) => name),
      );
    const index = await context.states.current();
    const { others } = context.languages;

    const hits: Hit[] = [];
    let total = 0;
    for (const type of types) {
      const names = visible.get(type) ?? [];
      const isBefore = after !== undefined && types.indexOf(type) < types.indexOf(after.type);
      const from = after?.type === type ? after : undefined;
      const matching = new Map<readonly Slot[], Slot[]>();
      for (const [key, all] of type === phraseType ? index.phrases(listableTypes(context)) : index.records(type)) {
        const slots =
          matching.get(all) ??
          all.filter((slot) => matches(slot) && (type === phraseType || names.includes(slot.field)));
        matching.set(all, slots);
        for (const slot of slots) {
          if (++total <= (page.number - 1) * page.size || hits.length > page.size) continue;
          if (isBefore || (from && key < from.key)) continue;
          const rank = names.indexOf(slot.field) * others.length + others.indexOf(slot.locale);
          if (from?.key !== key || rank > from.rank) hits.push({ type, key, rank, ...slot });
        }
      }
    }

    const last = hits.length > page.size ? hits[page.size - 1] : undefined;
    const items = await textsOf(hits.slice(0, page.size), index, locales, context);
    return { items, total, ...(page.after !== undefined && { next: last ? cursorOf(last) : null }) };
  }),
);
