import { z } from 'zod';
import { problemWith } from '../../kernel/validation.ts';
import { isRead } from '../edge/body.ts';
import { type Fault, HttpError } from '../edge/errors.ts';
import { previewParameter } from '../edge/previews.ts';
import type { Exchange } from './exchange.ts';
import type { Model, Models, Relationship } from './model.ts';
import { findParameter, noParameters, type Parameters, parameterAt } from './parameters.ts';

const maxIncludeDepth = 4;
const maxIncludePaths = 20;

export type Includes = Map<Relationship, Includes>;

/** Which resources and fields the client wants to see. */
export interface View {
  readonly includes: Includes;
  readonly fields: Map<string, ReadonlySet<string>>;
  /** False leaves a resource's `listMeta` out. */
  withExtras?: boolean;
}

const WithExtras = z.boolean().default(true).describe('False leaves out of meta what is not about this list.');
const extras = parameterAt(['view', 'withExtras'], WithExtras);

/** Adds the parameter that every page of resources takes, and that no message sees. */
export const withExtras = (parameters: Parameters): Parameters => new Map([['withExtras', extras], ...parameters]);

/** False if the place is taken, as when a filter is given both a value and a range. */
function put(input: Record<string, unknown>, [key = '', ...rest]: readonly string[], value: unknown): boolean {
  if (!Object.hasOwn(input, key)) input[key] = rest.length === 0 ? value : {};
  else if (rest.length === 0) return false;
  if (rest.length === 0) return true;
  const inner = input[key];
  return typeof inner === 'object' && !Array.isArray(inner) && put(inner as Record<string, unknown>, rest, value);
}

/** Reads the whole query string, and refuses whatever it does not know. `include` and `fields` need a model. */
export function readQuery(
  { query, models, caller, site, request }: Exchange,
  model: Model | undefined,
  parameters = noParameters,
) {
  const view: View = { includes: new Map(), fields: new Map() };
  const input: Record<string, unknown> = {};
  const faults: Fault[] = [];

  function read(name: string, texts: readonly string[]): string | undefined {
    if (caller.perspective && Object.hasOwn(caller.perspective, name)) return undefined;
    if (caller.actor.preview && name === previewParameter) return undefined;
    const parameter = findParameter(parameters, name);
    if (texts.length > 1 && !parameter?.repeats) return 'Given twice. Separate several values with commas.';
    if (parameter === extras) {
      const value = extras.read(texts);
      view.withExtras = value !== false;
      return problemWith(value, WithExtras);
    }
    if (parameter) {
      if (parameter.path.includes('__proto__')) return '"__proto__" cannot be used as a name';
      if (!put(input, parameter.path, parameter.read(texts))) return 'Give either a value or a range, not both';
      return parameter.problemWith?.(texts);
    }
    const [text = ''] = texts;
    if (model && name === 'include') return readIncludes(model, listIn(text), view.includes);
    const type = model && /^fields\[(.*)\]$/s.exec(name)?.[1];
    if (type !== undefined) return readFields(models, type, listIn(text), view);
    if (!isRead(request) && site.kernel.perspectives.parameters.some((one) => one.name === name))
      return 'Only reads take this parameter. A write always changes the values that it names.';
    const known = [...parameters].map(([name, { isRecord }]) => (isRecord ? `${name}[NAME]` : name));
    if (model) known.push('include', 'fields[TYPE]');
    return `Not a parameter of this route. It takes ${known.join(', ') || 'none'}.`;
  }

  for (const name of new Set(query.keys())) {
    const fault = read(name, query.getAll(name));
    if (fault) faults.push({ detail: `${name}: ${fault}`, source: { parameter: name } });
  }
  if (faults.length > 0) throw new HttpError(400, faults);
  return { view, input };
}

const listIn = (text: string) => (text === '' ? [] : text.split(','));

function readIncludes(root: Model, paths: readonly string[], includes: Includes): string | undefined {
  if (paths.length > maxIncludePaths) return `At most ${maxIncludePaths} paths can be included`;
  for (const path of paths) {
    const names = path.split('.');
    if (names.length > maxIncludeDepth) return `"${path}" is more than ${maxIncludeDepth} relationships deep`;
    let model = root;
    let level = includes;
    for (const name of names) {
      const relationship = model.relationships.get(name);
      if (!relationship) {
        return `"${name}" is not a relationship of ${model.type}, which has ${[...model.relationships.keys()].join(', ') || 'none'}`;
      }
      const below = level.get(relationship) ?? new Map();
      level.set(relationship, below);
      level = below;
      model = relationship.target;
    }
  }
  return undefined;
}

function readFields(models: Models, type: string, names: readonly string[], view: View): string | undefined {
  const model = models.get(type);
  if (!model) return `There is no type "${type}"`;
  const unknown = names.find((name) => name !== 'id' && !model.fields.has(name));
  if (unknown !== undefined) return `"${unknown}" is not a field of ${type}, which has ${[...model.fields].join(', ')}`;
  view.fields.set(type, new Set(names));
  return undefined;
}
