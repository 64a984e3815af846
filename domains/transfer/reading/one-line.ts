import { type Findings, type Place, quoted } from '../findings.ts';

const control = /[\p{Cc}\u2028\u2029]/u;

/** Puts one space for each run of line breaks, tabs and other control characters. Other spaces stay as they are. */
export function asOneLine(text: string, place: Place, findings: Findings): string {
  if (!control.test(text)) return text;
  const parts = text.split(control).map((part) => part.trim());
  const line = parts.filter(Boolean).join(' ');
  findings.warn(place, 'Line breaks and other control characters in it are read as spaces', quoted(line));
  return line;
}
