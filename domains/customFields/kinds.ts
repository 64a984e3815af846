import type { Sanitizer } from 'shelfline';
import { type CustomValue, Html, Instant, z } from 'shelfline/contracts';
import type { FieldRow } from './entities.ts';

type Rules = Pick<FieldRow, 'kind' | 'choices'>;
type Checked = { readonly value: CustomValue | null } | { readonly problem: string };

const maxTextLength = 65_535;
const maxItems = 250;
const maxItemLength = 1000;
const choicesShown = 20;

const Text = z
  .string('Must be text')
  .trim()
  .max(maxTextLength, `Is too long: the limit is ${maxTextLength} characters`);
const Item = z
  .string('Must be a list of texts')
  .trim()
  .max(maxItemLength, `Is too long: the limit is ${maxItemLength} characters`);
const notADate = 'Must be a day such as 2030-01-31, or a time with a zone such as 2030-01-31T09:00:00Z';

const schemas: Record<Rules['kind'], z.ZodType<CustomValue>> = {
  text: Text,
  number: z.number('Must be a number'),
  boolean: z.boolean('Must be true or false'),
  date: z.union([z.iso.date(notADate), Instant]),
  choice: Text,
  list: z
    .array(Item, 'Must be a list of texts')
    .max(maxItems, `Holds more than ${maxItems} items`)
    .overwrite((items) => [...new Set(items)].filter(Boolean)),
  html: z.string('Must be text').trim().pipe(Html),
};

/** The value as it is stored, or what is wrong with it. An empty text or list is no value. HTML is yet to be sanitised. */
export function checkValue(given: CustomValue | null, { kind, choices }: Rules): Checked {
  if (given === null || given === '') return { value: null };
  const parsed = schemas[kind].safeParse(given);
  if (!parsed.success) return { problem: kind === 'date' ? notADate : String(parsed.error.issues[0]?.message) };
  const items = [parsed.data].flat().filter((item) => item !== '');
  const stray = choices.length > 0 ? items.find((item) => !choices.includes(String(item))) : undefined;
  if (stray === undefined) return { value: items.length > 0 ? parsed.data : null };
  const shown = choices.slice(0, choicesShown).join(', ') + (choices.length > choicesShown ? ', …' : '');
  return { problem: `"${excerpt(stray)}" is not among the choices: ${shown}` };
}

export function excerpt(value: CustomValue): string {
  const text = [value].flat().join(', ');
  return text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text;
}

/** A stored value under new rules, or undefined if they cannot hold all that it says. */
export function convertValue(
  value: CustomValue,
  from: Rules,
  to: Rules,
  sanitizer: Sanitizer,
): CustomValue | undefined {
  const converted = from.kind === to.kind ? value : inKind(value, from.kind, to.kind, sanitizer);
  const checked = converted === undefined ? undefined : checkValue(converted, to);
  return (checked && 'value' in checked ? checked.value : undefined) ?? undefined;
}

function inKind(
  value: CustomValue,
  from: Rules['kind'],
  to: Rules['kind'],
  sanitizer: Sanitizer,
): CustomValue | undefined {
  const [text = '', second] = [value].flat().map(String);
  if (second !== undefined || (from === 'html' && /[<&]/.test(text))) return undefined;
  switch (to) {
    case 'number':
      return String(Number(text)) === text ? Number(text) : undefined;
    case 'boolean':
      return /^(true|false)$/.test(text) ? text === 'true' : undefined;
    case 'list':
      return [text];
    case 'html':
      return sanitizer.clean(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'), 'kind');
    default:
      return text;
  }
}
