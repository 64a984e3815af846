import { line, moved } from './svg.ts';

/** Capitals as strokes, 6 units wide and 10 high, since a server may have no fonts. They cover the books' titles. */
const strokes: Readonly<Record<string, string>> = {
  A: 'M0 10L3 0 6 10M1 7H5',
  B: 'M0 5H3C7 5 7 10 3 10H0V0H3C6.4 0 6.4 5 3 5',
  D: 'M0 0V10H2C7.4 10 7.4 0 2 0Z',
  E: 'M5.5 0H.5V10H5.5M.5 5H4.5',
  F: 'M5.5 0H.5V10M.5 5H4.5',
  G: 'M5.5 1C-1.8-4-2 13 6 9.5V5.5H3.5',
  H: 'M0 0V10M6 0V10M0 5H6',
  I: 'M3 0V10M1 0H5M1 10H5',
  K: 'M.5 0V10M5.5 0L.5 6M2.3 4L6 10',
  L: 'M.5 0V10H5.5',
  N: 'M0 10V0L6 10V0',
  O: 'M3 0C-1.4 0-1.4 10 3 10S7.4 0 3 0Z',
  P: 'M.5 10V0H3C7 0 7 5.5 3 5.5H.5',
  R: 'M.5 10V0H3C6.8 0 6.8 5.4 3 5.4H.5M3 5.4L6 10',
  S: 'M5.5 1C1-2-2.5 3.5 3 5S5 12 .3 9',
  T: 'M0 0H6M3 0V10',
  W: 'M-.6 0L1.2 10 3 3 4.8 10 6.6 0',
  X: 'M0 0L6 10M6 0L0 10',
  Y: 'M0 0L3 5.5 6 0M3 5.5V10',
};

/** A line of capitals, centred on the picture, with its top at `y`. */
export function lettering(text: string, y: number, height: number, color: string): string {
  const width = text.length * 9 - 3;
  const letters = [...text].map((letter, at) => moved(`translate(${at * 9})`, line(strokes[letter] ?? '', color, 1.4)));
  return moved(`translate(200 ${y}) scale(${height / 10}) translate(${-width / 2})`, ...letters);
}
