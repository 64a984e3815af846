import { z } from 'zod';
import { fromText, unwrap } from '../../kernel/text-values.ts';
import type { Path, Source } from '../edge/errors.ts';
import { shapeOf } from './model.ts';

type Schema = z.core.$ZodType;

export interface Parameter {
  /** Where its value goes in the message's input. */
  readonly path: readonly string[];
  readonly schema: Schema;
  /** It is a record, whose entries are each given as `parameter[NAME]`. The rest then describes one entry. */
  readonly isRecord?: boolean;
  /** It may be given several times, so that a value can hold commas. */
  readonly repeats?: boolean;
  /** For a record whose entries do not stand directly under its path: where the entry with these names in brackets goes. */
  pathOf?(names: readonly string[]): readonly string[];
  /** Says what is wrong with its texts, where the message could not say so in the words of the URL. */
  problemWith?(texts: readonly string[]): string | undefined;
  /** Takes the text of each time that it is given. */
  read(texts: readonly string[]): unknown;
}

/** The query parameters that a message's input can be given through, by name. */
export type Parameters = ReadonlyMap<string, Parameter>;

export const noParameters: Parameters = new Map();

/** Whether the schema, or one that it wraps, has `.meta({ repeats: true })`. It then takes a text or a list of texts. */
export function repeats(schema: Schema): boolean {
  if (z.globalRegistry.get(schema)?.repeats === true) return true;
  const { def } = schema._zod;
  if ('innerType' in def && def.innerType instanceof z.ZodType) return repeats(def.innerType);
  return schema instanceof z.ZodPipe && repeats(schema.in);
}

export function parameterAt(path: readonly string[], schema: Schema): Parameter {
  const inner = unwrap(schema);
  const isRecord = inner instanceof z.ZodRecord;
  const value = isRecord ? inner.valueType : schema;
  const read: Parameter['read'] = repeats(value)
    ? (texts) => (texts.length > 1 ? texts : texts[0])
    : ([text = '']) => fromText(value, text);
  return { path, schema, isRecord, repeats: repeats(value), read };
}

/** `sort` and `page[…]` keep their names, as do those that are `plain`. All other inputs become `filter[…]`. */
export function parametersOf(input: Schema, plain: readonly string[] = []): Parameters {
  const parameters = new Map<string, Parameter>();
  for (const [key, schema] of Object.entries(shapeOf(input))) {
    if (key === 'page') {
      for (const [part, partSchema] of Object.entries(shapeOf(schema))) {
        parameters.set(`page[${part}]`, parameterAt([key, part], partSchema));
      }
    } else {
      parameters.set(key === 'sort' || plain.includes(key) ? key : `filter[${key}]`, parameterAt([key], schema));
    }
  }
  return parameters;
}

/** The parameter that a name in a query string stands for. The path of a record's entry ends in that entry's name. */
export function findParameter(parameters: Parameters, name: string): Parameter | undefined {
  const exact = parameters.get(name);
  if (exact) return exact.isRecord ? undefined : exact;
  for (const [prefix, parameter] of parameters) {
    if (!parameter.isRecord || !name.startsWith(`${prefix}[`) || !name.endsWith(']')) continue;
    const entry = name.slice(prefix.length + 1, -1);
    return { ...parameter, path: parameter.pathOf?.(entry.split('][')) ?? [...parameter.path, entry] };
  }
  return undefined;
}

/** `given` names the parameters of the request, which are looked at first. */
export function locateParameter(
  parameters: Parameters,
  given: readonly string[] = [],
): (path: Path) => Source | undefined {
  return (path) => {
    const overlaps = (steps: readonly string[]) => steps.every((step, at) => at >= path.length || step === path[at]);
    const named = given.find((name) => {
      const parameter = findParameter(parameters, name);
      return parameter && path.length > 1 && overlaps(parameter.path);
    });
    if (named) return { parameter: named };
    const found = [...parameters].find(([, parameter]) => parameter.path.every((step, at) => step === path[at]));
    if (!found) return undefined;
    const [name, parameter] = found;
    const entry = parameter.isRecord ? path[parameter.path.length] : undefined;
    return { parameter: entry === undefined ? name : `${name}[${entry}]` };
  };
}
