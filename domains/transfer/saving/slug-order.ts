/** A record whose slugs in other locales change. */
export interface SlugChange {
  /** Every slug that it may show in some locale before the change. */
  readonly holds: readonly string[];
  readonly wants: readonly string[];
}

/**
 * Orders changes so that each comes after those that give up a slug which it wants. Where that goes in a circle, as in
 * a swap, one change is `parked`: its record has to move to spare slugs before any other is changed.
 */
export function orderSlugChanges<Change extends SlugChange>(
  changes: readonly Change[],
): { parked: Change[]; ordered: Change[] } {
  const holders = new Map<string, Change[]>();
  for (const change of changes) {
    for (const slug of change.holds) holders.set(slug, [...(holders.get(slug) ?? []), change]);
  }
  const awaitedBy = (change: Change) =>
    change.wants.flatMap((slug) => holders.get(slug) ?? []).filter((other) => other !== change);

  const [parked, ordered, seen] = [new Set<Change>(), new Set<Change>(), new Set<Change>()];
  for (const first of changes) {
    if (seen.has(first)) continue;
    seen.add(first);
    // A chain can be as long as the catalog, which is too deep for recursion.
    const path = [{ change: first, awaited: awaitedBy(first) }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.awaited.pop();
      if (!next) {
        ordered.add(step.change);
        path.pop();
      } else if (!seen.has(next)) {
        seen.add(next);
        path.push({ change: next, awaited: awaitedBy(next) });
      } else if (!ordered.has(next)) parked.add(next);
    }
  }
  return { parked: [...parked], ordered: [...ordered] };
}
