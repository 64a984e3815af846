import { fold } from '../text.ts';

// Text is cut into words here and not by the databases, so that both find the same things, and neither sees query syntax.

const unspaced = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;
const letter = String.raw`[\p{L}\p{M}\p{N}]`;
const runs = new RegExp(`([${letter}&&[${unspaced}]]+)|[${letter}--[${unspaced}]]+`, 'gv');
/** Vowel points and lengthening strokes, which Hebrew and Arabic mostly leave unwritten. */
const optionalMarks =
  /[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670]|\u0640|\u00ad|\p{Variation_Selector}/gu;
const maxWordLength = 60;

/**
 * A script written without spaces has no words to cut out, so it gives each pair of neighbouring letters, and then its
 * last letter. Any part of it is then a phrase of pairs. `isOpen` says that more letters may follow, as in a query.
 */
export function wordsOf(text: string, isOpen = false): string[] {
  if (!/[^\0-~]/.test(text)) return text.toLowerCase().match(/[a-z0-9]{1,60}/g) ?? [];

  const folded = fold(text);
  if (!/[^\0-~]/.test(folded)) return folded.match(/[a-z0-9]{1,60}/g) ?? [];
  const bare = folded.replace(optionalMarks, '');
  if (!/[^\0-\u0dff\u2000-\u206f]/.test(bare)) return bare.match(/[\p{L}\p{M}\p{N}]{1,60}/gu) ?? [];

  const found = [...bare.matchAll(runs)];
  return found.flatMap(([run, isUnspaced], index) => {
    if (!isUnspaced) return run.length <= maxWordLength ? run : (run.match(/.{1,60}/gu) ?? []);
    const letters = [...run];
    const pairs = letters.map((first, at) => first + (letters[at + 1] ?? ''));
    return isOpen && index === found.length - 1 && pairs.length > 1 ? pairs.slice(0, -1) : pairs;
  });
}

/** `T-shirt` is also `tshirt`, and `AB-123` is also `ab123`. */
function joined(chunk: string): string | undefined {
  const words = wordsOf(chunk);
  if (words.length < 2) return undefined;
  const [word, ...more] = wordsOf(chunk.replace(/[^\p{L}\p{M}\p{N}]/gu, ''));
  return more.length === 0 ? word : undefined;
}

/** The words of a name, then its joined forms. */
export function nameWords(name: string): string[] {
  const words = wordsOf(name);
  if (/^[a-z\d ]{0,60}$/i.test(name)) return words;
  if (/^[!-~]{0,60}$/.test(name)) return words.length > 1 ? [...words, words.join('')] : words;
  return [...words, ...name.split(/\s+/).flatMap((chunk) => joined(chunk) ?? [])];
}

/** As a name's, and also cut between letters and digits, so that `AB-12` and `123` find `AB123X`. */
export function codeWords(code: string): string[] {
  const cut = code.replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ');
  return cut === code ? nameWords(code) : [...nameWords(code), ...wordsOf(cut)];
}

/** For sanitised HTML, in which only the characters of markup are still entities. */
export const htmlWords = (html: string): string[] =>
  wordsOf(html.replace(/<\/?(?:a|b|i|u|s|em|strong|span|mark|small)(?: [^>]*)?>/g, '').replace(/<[^>]*>|&\w+;/g, ' '));

/** Words that must stand together. The last may be the start of a longer one. */
export type Phrase = readonly string[];

/** For each piece of a query between spaces, the phrases of which one must match. */
export function termsOf(query: string): Phrase[][] {
  return [...new Set(query.split(/\s+/))].flatMap((chunk) => {
    const phrase = wordsOf(chunk, true);
    const together = joined(chunk);
    return phrase.length === 0 ? [] : [together ? [phrase, [together]] : [phrase]];
  });
}
