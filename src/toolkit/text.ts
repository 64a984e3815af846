/** Letters that Unicode does not split into a base and an accent. */
const plainLetters: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/**
 * A key for sorting and matching that ignores case and accents, and is the same on both databases.
 * Marks that spell a word, as in Hindi, Thai or Japanese, are kept; so is the breve of the Russian й.
 */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('и\u0306', 'й')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => plainLetters[letter] ?? letter)
    .normalize('NFC');
}

const maxKeyLength = 600;

/** `fold` for an indexed column. Folding can make a text many times longer, and PostgreSQL indexes about 2,700 bytes at most. */
export const foldedKey = (text: string): string =>
  fold(text)
    .slice(0, maxKeyLength)
    .replace(/[\ud800-\udbff]$/, '');

/** One spelling for texts that look the same: composed letters, and one ordinary space for each run of any kind. */
export const plainSpelling = (text: string): string =>
  text
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
