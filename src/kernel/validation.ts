import { Failure, type Problem } from 'shelfline/contracts';
import type { z } from 'zod';

const maxDepth = 32;

const wrongType: Readonly<Record<string, string>> = {
  string: 'Must be text',
  number: 'Must be a number',
  int: 'Must be a whole number',
  boolean: 'Must be true or false',
  array: 'Must be a list',
  object: 'Must be an object',
  record: 'Must be an object',
};

function tooBig({ origin, maximum, inclusive }: z.core.$ZodRawIssue<z.core.$ZodIssueTooBig>): string {
  if (origin === 'string') return `Is too long: the limit is ${maximum} characters`;
  if (origin === 'array') return `Holds more than ${maximum} items`;
  return inclusive === false ? `Must be less than ${maximum}` : `Must be ${maximum} at most`;
}

function tooSmall({ origin, minimum, inclusive }: z.core.$ZodRawIssue<z.core.$ZodIssueTooSmall>): string {
  if ((origin === 'string' || origin === 'array') && minimum === 1) return 'Must not be empty';
  if (origin === 'string') return `Must have at least ${minimum} characters`;
  if (origin === 'array') return `Must have at least ${minimum} items`;
  return inclusive === false ? `Must be more than ${minimum}` : `Must be ${minimum} at least`;
}

/** Stands in for zod's own wording. A message that a schema gives comes first. */
function plainWording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'Is required';
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === null ? 'Must have a value' : wrongType[issue.expected];
    case 'too_big':
      return tooBig(issue);
    case 'too_small':
      return tooSmall(issue);
    case 'invalid_value':
      return `Must be one of: ${issue.values.join(', ')}`;
    case 'invalid_format':
      return issue.format === 'date' ? 'Must be a date such as 2030-01-31' : 'Is not in the right format';
    case 'invalid_key':
      return issue.issues[0]?.message;
    case 'invalid_union':
    case 'custom':
      return 'Is not valid';
    default:
      return undefined;
  }
}

export function problemsOf(error: z.ZodError): Problem[] {
  return error.issues.flatMap((issue) => {
    const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
    if (issue.code !== 'unrecognized_keys') return [{ message: issue.message, path }];
    return issue.keys.map((key) => ({ message: `"${key}" is not known here`, path: [...path, key] }));
  });
}

/** The first thing that is wrong with a value, in the words that the bus would use, or nothing if it is valid. */
export function problemWith(value: unknown, schema: z.ZodType): string | undefined {
  if (schema.safeParse(value).success) return undefined;
  return schema.safeParse(value, { error: plainWording }).error?.issues[0]?.message;
}

const storable = (text: string) => !text.includes('\0') && text.isWellFormed();

/** Finds text that a database would refuse or silently alter, wherever it stands in the input. */
function findUnstorableText(value: unknown, path: (string | number)[], problems: Problem[]): void {
  if (typeof value === 'string') {
    if (!storable(value))
      problems.push({ message: 'Must not hold a NUL character or half a surrogate pair', path: [...path] });
    return;
  }
  if (typeof value !== 'object' || value === null || path.length > maxDepth) return;
  const isArray = Array.isArray(value);
  if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) return;
  for (const [key, member] of isArray ? value.entries() : Object.entries(value)) {
    if (typeof key === 'string' && (key === '__proto__' || !storable(key))) {
      problems.push({ message: `${JSON.stringify(key)} cannot be used as a name`, path: [...path] });
    }
    path.push(key);
    findUnstorableText(member, path, problems);
    path.pop();
  }
}

/** Parses a message's input, or throws one failure that holds every problem. */
export function parseInput<Parsed>(schema: z.ZodType<Parsed>, input: unknown, known: readonly Problem[] = []): Parsed {
  const parsed = schema.safeParse(input);
  const problems = [...known];
  findUnstorableText(input, [], problems);
  if (parsed.success && problems.length === 0) return parsed.data;

  // Parsing with options is slower, so only input that has already failed pays for the better wording.
  const { error } = schema.safeParse(input, { error: plainWording });
  throw new Failure('invalid', [...(error ? problemsOf(error) : []), ...problems]);
}
