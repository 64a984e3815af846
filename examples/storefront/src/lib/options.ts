import type { RecordOf } from 'shelfline/client';

type Variant = Pick<RecordOf<'variants'>, 'options' | 'available'>;

export const isColour = (option: string) => /colou?r|farbe/i.test(option);
export const isSize = (option: string) => /size|grö(ß|ss)e/i.test(option);

// biome-ignore format: a table
const swatches = Object.entries({
  '#25272c': 'black schwarz', '#ffffff': 'white weiß', '#9a9ea5': 'grey gray grau', '#64748b': 'slate schiefer',
  '#2f4468': 'navy marine', '#3f72b5': 'blue blau', '#3f6b66': 'green grün', '#71905c': 'moss moos olive oliv',
  '#e9bf45': 'yellow gelb', '#e98a3c': 'orange', '#ec7459': 'coral koralle', '#d9694f': 'rust rost',
  '#b93a35': 'red rot', '#eaa9b8': 'pink rosa', '#7a5599': 'purple lila', '#7b563b': 'brown braun',
  '#d2b792': 'sand beige',
});

/** The colour that a value such as "Dark Blue" names, if it names one. */
export function swatchOf(option: string, value: string): string | undefined {
  const words = isColour(option) ? value.toLowerCase().split(/\P{L}+/u) : [];
  return swatches.find(([, names]) => names.split(' ').some((name) => words.includes(name)))?.[0];
}

/** Of the variants with this value, the one that shares most options with the chosen one, and then one in stock. */
export function nearest<V extends Variant>(variants: V[], chosen: V, option: string, value: string): V | undefined {
  const score = ({ options, available }: V) =>
    2 * Object.keys(options).filter((name) => options[name] === chosen.options[name]).length + Number(available);
  return variants.filter(({ options }) => options[option] === value).sort((a, b) => score(b) - score(a))[0];
}
