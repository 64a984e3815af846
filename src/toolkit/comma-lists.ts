export const splitAtCommas = (text: string): string[] => text.split(',').map((piece) => piece.trim());

/** The values of a filter: each text is split at its commas, unless it exists as it is. */
export const filterValues = (texts: readonly string[], exists: (text: string) => boolean): string[] =>
  texts.flatMap((text) => (exists(text) ? text : splitAtCommas(text)));
