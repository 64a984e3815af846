import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

const paint = (style: Style, text: string) => styleText(style, text, { stream: process.stderr });
const levelStyles: Readonly<Record<string, Style>> = { fatal: 'red', error: 'red', warn: 'yellow', info: 'green' };

/** Logged text can come from a client, and must not drive the terminal. */
const printable = (text: string) =>
  text.replace(/[^\P{Cc}\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

function entryIn(line: string): Record<string, unknown> | undefined {
  try {
    const entry = JSON.parse(line);
    return typeof entry?.level === 'string' && typeof entry.time === 'string' ? entry : undefined;
  } catch {
    return undefined;
  }
}

const pairs = (fields: object) =>
  Object.entries(fields).map(([name, value]) => {
    const isWord = typeof value === 'string' && /^\S+$/.test(value);
    return `${name}=${isWord ? value : JSON.stringify(value)}`;
  });

/** A line of the JSON log, for a person to read. Any other line is left as it is. */
export function readable(line: string): string {
  const entry = entryIn(line);
  if (!entry) return line;
  const { level, time, msg = '', domain, requestId, err, ...fields } = entry;
  const stack: unknown = Object(err).stack;
  const words =
    msg === 'request' && !domain
      ? [fields.method, fields.url, fields.status, `${fields.ms} ms`]
      : [domain && `[${domain}]`, msg, ...pairs(stack || err === undefined ? fields : { ...fields, err })];

  const head = [
    paint('dim', new Date(String(time)).toTimeString().slice(0, 8)),
    paint(levelStyles[String(level)] ?? 'dim', String(level).padEnd(5)),
    printable(words.filter(Boolean).join(' ')),
    ...(requestId ? [paint('dim', `(${String(requestId).slice(-8)})`)] : []),
  ].join(' ');
  return stack ? `${head}\n${printable(String(stack)).replace(/^/gm, '    ')}` : head;
}
