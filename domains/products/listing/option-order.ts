import { fold } from 'shelfline';

const shortened = (text: string) =>
  fold(text)
    .replace(/extra/g, 'x')
    .replace(/small|medium|large/g, (word) => word.charAt(0))
    .replace(/[\s.-]/g, '');

/** M is 0, L is 1, XL is 2 and XS is -2. A pair such as S/M lies between its two. */
function letterSize(text: string): number | undefined {
  const sizes = shortened(text)
    .split('/')
    .map((size) => {
      const [, times, extras = '', letter] =
        /^(?:(\d)x|(x*))([sml])$/.exec(/^\dx$/.test(size) ? `${size}l` : size) ?? [];
      return letter ? ('sml'.indexOf(letter) - 1) * (1 + (times ? Number(times) : extras.length)) : Number.NaN;
    });
  const mean = sizes.reduce((sum, size) => sum + size) / sizes.length;
  return Number.isNaN(mean) ? undefined : mean;
}

/** Splits a text into its words and its numbers, of which `9.5`, `9,5` and `9 1/2` are the same. */
const piecesOf = (text: string): (string | number)[] =>
  Array.from(
    fold(text).matchAll(/(\d+(?:[.,]\d+)?)(?: (\d)[/⁄](\d))?|\p{L}+/gu),
    ([piece, whole, above = 0, below = 1]) =>
      whole ? Number(whole.replace(',', '.')) + Number(above) / Number(below) : piece,
  );

function comparePieces(pieces: readonly (string | number)[], others: readonly (string | number)[]): number {
  for (const [at, piece] of pieces.entries()) {
    const other = others[at];
    if (other === undefined) return 1;
    if (typeof piece !== typeof other) return typeof piece === 'number' ? -1 : 1;
    if (piece !== other) return piece < other ? -1 : 1;
  }
  return pieces.length - others.length;
}

/** Letter sizes come first, from small to large. Then numbers come by their value, and words by the alphabet. */
export function inOptionOrder<Item extends { readonly value: string }>(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, pieces: [letterSize(item.value) ?? Infinity, ...piecesOf(item.value)] }))
    .sort((a, b) => comparePieces(a.pieces, b.pieces))
    .map(({ item }) => item);
}
