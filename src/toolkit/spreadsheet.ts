/** Text that a spreadsheet would run, trim or turn into a number, and text that could be taken for guarded or absent. */
const fragile = /^([=+\-@'\s]|$|(0\d+|\d{12,}|\d+e\d+)$)/i;

/** Puts an apostrophe before text that a spreadsheet would not keep as it is. An import takes it off again. */
export const guardCell = (text: string): string => (fragile.test(text) ? `'${text}` : text);

/** Only an apostrophe that `guardCell` could have written is removed, so `'Tis the season` keeps its own. */
export const unguardCell = (cell: string): string =>
  cell.startsWith("'") && fragile.test(cell.slice(1)) ? cell.slice(1) : cell;

/** The cells to quote in CSV. A spreadsheet may split on semicolons and tabs too, which would let a formula start a cell. */
export const cellsToQuote = /[\r\n\t;]|^\s|\s$/;
