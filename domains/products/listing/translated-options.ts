import { foldedKey, splitAtCommas, type View } from 'shelfline';
import type { ReadContext } from '../scope.ts';
import type { AskedOption } from './filters.ts';

const noVariant = '00000000-0000-0000-0000-000000000000';

/**
 * A list in a locale holds options as they read there. A name or value that it has is taken as it is typed, and any
 * other as an original, so that a link still works after the language is switched.
 */
export async function optionsAsShown(
  filter: Readonly<Record<string, AskedOption[1]>> = {},
  { perspective, show }: ReadContext,
): Promise<(view: View) => AskedOption[]> {
  const asked = Object.entries(filter);
  if (asked.length === 0 || !perspective.locale) return () => asked;

  const probes = asked.map(([name, texts]) => {
    const values = [texts].flat().flatMap((text) => [text, ...splitAtCommas(text)]);
    return new Map(values.map((value) => [value, { id: noVariant, options: { [name]: value } }]));
  });
  await show(
    'variants',
    probes.flatMap((byValue) => [...byValue.values()]),
  );

  return (view) => {
    const counts = view.select().parts.count('option');
    return asked.map(([name, texts], at) => {
      const translated = (value = '') => Object.entries(probes[at]?.get(value)?.options ?? {})[0] ?? [name, value];
      const [shownName] = translated([texts].flat()[0]);
      const isAsTyped =
        shownName === name || counts.top(1, ({ group }) => foldedKey(group) === foldedKey(name)).length > 0;
      const group = isAsTyped ? name : shownName;
      const known = (value: string) => [value, translated(value)[1]].find((one) => counts.of(one, group) > 0);
      return [
        group,
        [texts].flat().flatMap((text) => known(text) ?? splitAtCommas(text).map((piece) => known(piece) ?? piece)),
      ];
    });
  };
}
